package dev.atoll.coordinator.monitoring;

import dev.atoll.common.Words;
import dev.atoll.coordinator.status.Release;
import dev.atoll.v1.GameOverview;
import dev.atoll.v1.GetStatusResponse;
import dev.atoll.v1.Load;
import dev.atoll.v1.Overview;
import dev.atoll.v1.Rollout;
import dev.atoll.v1.RolloutState;
import dev.atoll.v1.ShardOverview;
import dev.atoll.v1.ShardStatus;
import dev.atoll.v1.StepState;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;

/** An overview, as gauges. Labels name shards, games and states, and never players or worlds. */
final class NetworkGauges {
    private static final List<ShardStatus> SHARD_STATES = List.of(
            ShardStatus.SHARD_STATUS_READY,
            ShardStatus.SHARD_STATUS_DRAINING,
            ShardStatus.SHARD_STATUS_UNRESPONSIVE,
            ShardStatus.SHARD_STATUS_OFFLINE);
    private static final List<RolloutState> ROLLOUT_STATES = List.of(
            RolloutState.ROLLOUT_STATE_RUNNING,
            RolloutState.ROLLOUT_STATE_FINISHED,
            RolloutState.ROLLOUT_STATE_STOPPED,
            RolloutState.ROLLOUT_STATE_ABORTED);

    private final MeterRegistry registry;

    NetworkGauges(MeterRegistry registry) {
        this.registry = registry;
    }

    void add(Lookout.Sight sight) {
        gauge("build.info", "The release of Atoll", 1, "version", Release.version());
        flag("leader", "Whether this coordinator leads", sight.standing() == Standing.LEADER);
        flag(
                "redis.reachable",
                "Whether this coordinator reaches Redis",
                sight.overview()
                        .map(overview -> overview.getStatus().getRedisReachable())
                        .orElse(sight.standing().ready()));
        // A new leader's counts are too low, and would look like an outage to an alert or an autoscaler.
        sight.overview().filter(overview -> !overview.getSettling()).ifPresent(overview -> {
            totals(overview);
            capacity(overview.getShardsList());
            overview.getShardsList().forEach(this::shard);
            overview.getGamesList().forEach(this::game);
            registry(overview);
        });
    }

    private void totals(Overview overview) {
        GetStatusResponse status = overview.getStatus();
        gauge("epoch", "The number of the leader's term", (double) status.getEpoch());
        flag("maintenance", "Whether logins are refused for maintenance", status.getMaintenance());
        gauge("players", "Players online", status.getPlayers());
        gauge("worlds", "Worlds loaded", status.getWorlds());
        gauge("proxies", "Proxies connected", status.getProxiesCount());
        for (ShardStatus state : SHARD_STATES) {
            gauge(
                    "shards",
                    "Shards",
                    count(overview.getShardsList(), shard -> shard.getStatus() == state),
                    "state",
                    Words.of(state));
        }
        gauge(
                "lobbies.open",
                "Ready lobbies with room for a player",
                count(
                        overview.getShardsList(),
                        shard -> ready(shard) && shard.getLobby() && shard.getPlayers() < shard.getMaxPlayers()));
    }

    private void capacity(List<ShardOverview> shards) {
        List<ShardOverview> hosts = shards.stream()
                .filter(shard -> ready(shard) && shard.getHostsWorlds())
                .toList();
        double worlds = slots("world", hosts, ShardOverview::getPlacedWorlds, ShardOverview::getMaxWorlds);
        double players = slots("player", hosts, ShardOverview::getPlayers, ShardOverview::getMaxPlayers);
        gauge(
                "capacity.used.ratio",
                "The larger of the used shares of world slots and player slots",
                Math.max(worlds, players));
    }

    /** Returns the share that is used. */
    private double slots(
            String of,
            List<ShardOverview> hosts,
            ToDoubleFunction<ShardOverview> taken,
            ToDoubleFunction<ShardOverview> limit) {
        double used = hosts.stream().mapToDouble(taken).sum();
        double free = hosts.stream()
                .mapToDouble(host -> Math.max(0, limit.applyAsDouble(host) - taken.applyAsDouble(host)))
                .sum();
        String help = "Room for " + of + "s on ready shards that host worlds";
        gauge("capacity." + of + ".slots", help, used, "state", "used");
        gauge("capacity." + of + ".slots", help, free, "state", "free");
        return free == 0 ? 1 : used / (used + free);
    }

    private void shard(ShardOverview shard) {
        String name = shard.getName();
        gauge(
                "shard.state",
                "1 for the state that the shard is in",
                1,
                "shard",
                name,
                "state",
                Words.of(shard.getStatus()));
        if (!shard.hasLoad()) {
            return;
        }
        Load load = shard.getLoad();
        gauge(
                "shard.tick.seconds",
                "Mean time of a tick over the last second",
                load.getTickMillis() / 1000,
                "shard",
                name);
        gauge(
                "shard.heap.used.bytes",
                "Heap in use, garbage included",
                (double) load.getHeapUsedBytes(),
                "shard",
                name);
        gauge("shard.heap.max.bytes", "The limit of the heap", (double) load.getHeapMaxBytes(), "shard", name);
        gauge("shard.players", "Players on the shard", shard.getPlayers(), "shard", name);
        gauge("shard.worlds", "Worlds loaded on the shard", shard.getWorlds(), "shard", name);
        gauge("shard.loaded.chunks", "Chunks loaded", shard.getLoadedChunks(), "shard", name);
        gauge("shard.ticking.chunks", "Chunks held by ticking areas", shard.getTickingChunks(), "shard", name);
    }

    private void game(GameOverview game) {
        String name = game.getName();
        gauge("queue.players", "Players who wait for a match", game.getQueued(), "game", name);
        gauge("match.players", "Players with a seat in a match", game.getPlaying(), "game", name);
        gauge("matches", "Matches", game.getStartingMatches(), "game", name, "state", "starting");
        gauge("matches", "Matches", game.getRunningMatches(), "game", name, "state", "running");
        gauge("warm.worlds", "Worlds that a match could start in now", game.getWarmWorlds(), "game", name);
    }

    private void registry(Overview overview) {
        gauge("registry.revision", "The number of the newest revision", overview.getNewestRevision());
        gauge(
                "registry.drifted.shards",
                "Shards on an older revision, or unlike most on theirs",
                count(overview.getShardsList(), ShardOverview::getDrifted));
        Rollout rollout = overview.getRollout();
        for (RolloutState state : ROLLOUT_STATES) {
            flag(
                    "rollout.state",
                    "1 for the state of the latest rollout",
                    rollout.getState() == state,
                    "state",
                    Words.of(state));
        }
        long done = count(
                rollout.getStepsList(),
                step -> step.getState() == StepState.STEP_STATE_DONE
                        || step.getState() == StepState.STEP_STATE_SKIPPED);
        gauge("rollout.shards", "Shards in the latest rollout", (double) done, "state", "done");
        gauge(
                "rollout.shards",
                "Shards in the latest rollout",
                (double) (rollout.getStepsCount() - done),
                "state",
                "remaining");
    }

    private void flag(String name, String help, boolean on, String... labels) {
        gauge(name, help, on ? 1 : 0, labels);
    }

    private void gauge(String name, String help, double value, String... labels) {
        Gauge.builder("atoll." + name, () -> value)
                .description(help)
                .tags(labels)
                .register(registry);
    }

    private static boolean ready(ShardOverview shard) {
        return shard.getStatus() == ShardStatus.SHARD_STATUS_READY;
    }

    private static <T> int count(List<T> items, Predicate<T> counts) {
        return (int) items.stream().filter(counts).count();
    }
}
