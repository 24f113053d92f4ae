package dev.atoll.coordinator.social;

import static java.util.concurrent.CompletableFuture.completedFuture;

import dev.atoll.common.chat.PlainText;
import dev.atoll.common.loop.Futures;
import dev.atoll.coordinator.ingame.Invocation;
import dev.atoll.coordinator.ingame.PlayerCommands;
import dev.atoll.coordinator.ingame.PlayerCommands.Default;
import dev.atoll.coordinator.messages.Messenger;
import dev.atoll.coordinator.players.Players;
import dev.atoll.coordinator.players.Transfers;
import dev.atoll.coordinator.shards.LiveShard;
import dev.atoll.coordinator.shards.Shards;
import dev.atoll.v1.Player;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;

/** {@code /hub}, {@code /find} and {@code /glist}. */
final class Whereabouts {
    private static final int NAMES_PER_SHARD = 50;

    private final Shards shards;
    private final Players players;
    private final Transfers transfers;
    private final Messenger messenger;

    Whereabouts(Shards shards, Players players, Transfers transfers, Messenger messenger) {
        this.shards = shards;
        this.players = players;
        this.transfers = transfers;
        this.messenger = messenger;
    }

    void register(PlayerCommands commands) {
        commands.register("hub", "Go to the lobby", Default.EVERYONE, List.of(""), this::hub);
        commands.alias("hub", "lobby");
        commands.register("find", "Say where a player is", Default.OPERATORS, List.of("<player>"), this::find);
        commands.register("glist", "List the network's players", Default.EVERYONE, List.of("[shard]"), this::list);
    }

    /** The player, once any move of theirs has ended. */
    CompletableFuture<Player> settled(Invocation invocation, String name) {
        return transfers.settled(name).thenCompose(done -> {
            if (transfers.inTransit(name)) {
                return settled(invocation, name);
            }
            return completedFuture(players.find(name).orElseThrow(() -> notOnline(invocation, name)));
        });
    }

    static Invocation.Worded notOnline(Invocation invocation, String name) {
        return invocation.refusal(SocialText.NOT_ONLINE, "player", PlainText.of(name));
    }

    private CompletableFuture<?> hub(Invocation invocation) {
        return transfers.sendToLobby(invocation.player()).thenRun(() -> invocation.reply(SocialText.HUB));
    }

    private CompletableFuture<?> find(Invocation invocation) {
        return settled(invocation, invocation.lastName())
                .thenAccept(player -> invocation.reply(
                        player.getGame().isEmpty() ? SocialText.FOUND : SocialText.FOUND_PLAYING,
                        "player",
                        player.getState().getName(),
                        "game",
                        player.getGame(),
                        "world",
                        player.getState().getWorld(),
                        "shard",
                        player.getShard()));
    }

    private CompletableFuture<?> list(Invocation invocation) {
        Optional<LiveShard> only = invocation.next().map(shards::require);
        for (LiveShard shard : only.map(List::of).orElseGet(() -> List.copyOf(shards.all()))) {
            List<Player> there = players.on(shard);
            if (!there.isEmpty() || only.isPresent()) {
                invocation.reply(
                        SocialText.LIST_SHARD, "shard", shard.name(), "count", there.size(), "players", names(there));
            }
        }
        invocation.reply(SocialText.LIST_TOTAL, "count", players.all().size());
        return Futures.done();
    }

    private String names(List<Player> there) {
        String names = there.stream()
                .map(player -> player.getState().getName())
                .sorted(String.CASE_INSENSITIVE_ORDER)
                .limit(NAMES_PER_SHARD)
                .collect(Collectors.joining(", "));
        return there.size() <= NAMES_PER_SHARD
                ? names
                : messenger.format(SocialText.LIST_MORE, "players", names, "count", there.size() - NAMES_PER_SHARD);
    }
}
