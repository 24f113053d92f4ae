package dev.atoll.shard.api;

import cn.nukkit.event.plugin.PluginDisableEvent;
import cn.nukkit.event.plugin.PluginEnableEvent;
import cn.nukkit.level.Level;
import cn.nukkit.plugin.Plugin;
import cn.nukkit.plugin.service.ServicePriority;
import dev.atoll.api.Atoll;
import dev.atoll.api.Blocks;
import dev.atoll.api.Result;
import dev.atoll.api.enchantment.Enchantments;
import dev.atoll.api.match.Game;
import dev.atoll.api.match.Match;
import dev.atoll.api.match.Matches;
import dev.atoll.api.network.Channel;
import dev.atoll.api.network.Leaderboard;
import dev.atoll.api.network.Network;
import dev.atoll.api.network.NetworkMatch;
import dev.atoll.common.Names;
import dev.atoll.common.Refusal;
import dev.atoll.shard.annotations.PluginIndex;
import dev.atoll.shard.blocks.ShardBlocks;
import dev.atoll.shard.commands.RoutedCommands;
import dev.atoll.shard.engine.GameThread;
import dev.atoll.shard.engine.Host;
import dev.atoll.shard.matches.HostedMatches;
import dev.atoll.shard.players.Roster;
import dev.atoll.shard.registry.LoadedRegistry;
import dev.atoll.shard.report.Reporter;
import dev.atoll.v1.ArrangeMatch;
import dev.atoll.v1.CloseMatch;
import dev.atoll.v1.MatchBrief;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;

/** Offers the API to plugins, and clears up after each one that is disabled. */
public final class ShardApi implements Atoll.Provider {
    private final Host host;
    private final String shard;
    private final Reporter reporter;
    private final RoutedCommands routing;
    private final Enchantments enchantments;
    private final HostedMatches hosted;
    private final GameThread gameThread = new GameThread();
    private final Answers answers = new Answers(gameThread);
    private final Subscriptions subscriptions;
    private final Views views;
    private final Blocks blocks;
    private final LoadedRegistry registry;

    public ShardApi(
            Host host,
            String shard,
            Reporter reporter,
            RoutedCommands routing,
            Enchantments enchantments,
            LoadedRegistry registry,
            HostedMatches hosted) {
        this.host = host;
        this.shard = shard;
        this.reporter = reporter;
        this.routing = routing;
        this.enchantments = enchantments;
        this.registry = registry;
        this.hosted = hosted;
        subscriptions = new Subscriptions(host, gameThread);
        views = new Views(host);
        blocks = new ShardBlocks(registry.blocks());
    }

    /** Call at start-up, so that every plugin that depends on Atoll finds the service. */
    public void serve(Roster roster) {
        new NetworkEvents(host, roster, registry.digest()).serve();
        host.events().watch(PluginEnableEvent.class, event -> PluginIndex.register(event.getPlugin(), this));
        host.events().watch(PluginDisableEvent.class, event -> {
            // A game may ask for something as it ends.
            hosted.forget(event.getPlugin());
            subscriptions.forget(event.getPlugin());
            answers.drop(event.getPlugin());
        });
        host.server().getServiceManager().register(Atoll.Provider.class, this, host.plugin(), ServicePriority.NORMAL);
    }

    @Override
    public Atoll forPlugin(Plugin plugin) {
        return new ForPlugin(new Caller(plugin, host.link().coordinator(), reporter, answers, subscriptions));
    }

    private static String key(String what, String name) {
        try {
            return Names.key(Names.require(what, name));
        } catch (Refusal refusal) {
            throw new IllegalArgumentException(refusal.getMessage(), refusal);
        }
    }

    private final class ForPlugin implements Atoll, Matches {
        private final Caller caller;

        ForPlugin(Caller caller) {
            this.caller = caller;
        }

        @Override
        public String shard() {
            return shard;
        }

        @Override
        public Network network() {
            return new ShardNetwork(caller, views, routing);
        }

        @Override
        public Matches matches() {
            return this;
        }

        @Override
        public Channel channel(String name) {
            return new ShardChannel(caller, key("channel", name));
        }

        @Override
        public Leaderboard leaderboard(String name) {
            return new ShardLeaderboard(caller, key("leaderboard", name));
        }

        @Override
        public Enchantments enchantments() {
            return enchantments;
        }

        @Override
        public Blocks blocks() {
            return blocks;
        }

        @Override
        public void register(String game, Function<Match, Game> factory) {
            hosted.register(caller.plugin(), game, factory);
        }

        @Override
        public Optional<Match> in(Level level) {
            return hosted.in(level);
        }

        @Override
        public CompletableFuture<Result<NetworkMatch>> create(String game, List<String> players) {
            return caller.askOnce(
                    epoch -> ArrangeMatch.newBuilder()
                            .setEpoch(epoch)
                            .setGame(game)
                            .addAllPlayers(players)
                            .build(),
                    MatchBrief.class,
                    Caller.LONG,
                    Snapshots::of);
        }

        @Override
        public CompletableFuture<Result<NetworkMatch>> end(String match) {
            return caller.askOnce(
                    epoch -> CloseMatch.newBuilder()
                            .setEpoch(epoch)
                            .setName(match)
                            .build(),
                    MatchBrief.class,
                    Caller.LONG,
                    Snapshots::of);
        }
    }
}
