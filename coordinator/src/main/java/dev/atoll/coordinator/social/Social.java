package dev.atoll.coordinator.social;

import dev.atoll.common.loop.Loop;
import dev.atoll.coordinator.chat.ChatSettings;
import dev.atoll.coordinator.chat.NetworkChat;
import dev.atoll.coordinator.games.Games;
import dev.atoll.coordinator.ingame.NameCompletion;
import dev.atoll.coordinator.ingame.PlayerCommands;
import dev.atoll.coordinator.menus.GamesMenu;
import dev.atoll.coordinator.menus.Menus;
import dev.atoll.coordinator.menus.StaffPanel;
import dev.atoll.coordinator.messages.Messenger;
import dev.atoll.coordinator.players.Destinations;
import dev.atoll.coordinator.players.Players;
import dev.atoll.coordinator.players.Transfers;
import dev.atoll.coordinator.proxies.Proxies;
import dev.atoll.coordinator.queues.Queues;
import dev.atoll.coordinator.selection.Selections;
import dev.atoll.coordinator.shards.LiveShard;
import dev.atoll.coordinator.shards.Shards;
import dev.atoll.coordinator.worlds.Placements;
import dev.atoll.coordinator.worlds.Worlds;
import dev.atoll.v1.Game;
import dev.atoll.v1.ParameterKind;
import java.util.Collection;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;

/** Builds the everyday commands, their completion, chat and the menus, for one term. */
public final class Social {
    private final Loop loop;
    private final Shards shards;
    private final Players players;
    private final Messenger messenger;
    private final PlayerCommands commands;
    private final Menus menus;

    public Social(Loop loop, Shards shards, Players players, Messenger messenger, PlayerCommands commands) {
        this.loop = loop;
        this.shards = shards;
        this.players = players;
        this.messenger = messenger;
        this.commands = commands;
        this.menus = new Menus(loop, shards, messenger);
        players.addListener(menus);
    }

    public Social everyday(Transfers transfers, Proxies proxies, Selections selections, ChatSettings chat) {
        Whereabouts whereabouts = new Whereabouts(shards, players, transfers, messenger);
        whereabouts.register(commands);
        new Conversations(selections, messenger, chat.filter()).register(commands);
        new Sending(selections, new Destinations(shards), transfers, messenger).register(commands);
        new Kicks(shards, proxies, whereabouts, messenger).register(commands);
        shards.addListener(new NetworkChat(chat, shards, messenger, commands));
        complete(
                ParameterKind.PARAMETER_KIND_PLAYER,
                players::all,
                players::find,
                player -> player.getState().getName());
        complete(ParameterKind.PARAMETER_KIND_SHARD, shards::all, shards::find, LiveShard::name);
        return this;
    }

    public Social staffPanel(Placements placements, Worlds worlds) {
        new StaffPanel(shards, players, placements, worlds, messenger).register(commands, menus);
        return this;
    }

    public Social games(Games games, Queues queues) {
        new GamesMenu(games, queues, messenger).register(commands, menus);
        complete(ParameterKind.PARAMETER_KIND_GAME, games::all, games::find, Game::getName);
        return this;
    }

    private <T> void complete(
            ParameterKind kind,
            Supplier<Collection<T>> all,
            Function<String, Optional<T>> find,
            Function<T, String> nameOf) {
        NameCompletion.offer(
                loop,
                shards,
                kind,
                () -> all.get().stream().map(nameOf),
                name -> find.apply(name).map(nameOf).filter(name::equals).isPresent());
    }
}
