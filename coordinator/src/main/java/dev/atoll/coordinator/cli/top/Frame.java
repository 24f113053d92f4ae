package dev.atoll.coordinator.cli.top;

import dev.atoll.common.Words;
import dev.atoll.coordinator.cli.support.Colours;
import dev.atoll.coordinator.cli.support.Table;
import dev.atoll.coordinator.cli.support.Terminal;
import dev.atoll.v1.GameOverview;
import dev.atoll.v1.GetStatusResponse;
import dev.atoll.v1.Load;
import dev.atoll.v1.Overview;
import dev.atoll.v1.ShardOverview;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;

/** What one screen shows. It is also the JSON. */
record Frame(
        String leader,
        long epoch,
        boolean redisReachable,
        boolean maintenance,
        int players,
        int worlds,
        List<String> proxies,
        List<ShardRow> shards,
        List<GameRow> games) {
    /** Worst first, except for names. */
    enum Order {
        TICK(Comparator.comparing((ShardRow row) -> !row.state().equals("unresponsive"))
                .thenComparing(ShardRow::tickMillis, Comparator.reverseOrder())),
        PLAYERS(Comparator.comparing(ShardRow::players).reversed()),
        WORLDS(Comparator.comparing(ShardRow::worlds).reversed()),
        HEAP(Comparator.comparing(ShardRow::heapShare).reversed()),
        NAME(Comparator.comparing(ShardRow::name, String.CASE_INSENSITIVE_ORDER));

        @SuppressWarnings("ImmutableEnumChecker") // These comparators hold no state.
        private final Comparator<ShardRow> comparator;

        Order(Comparator<ShardRow> comparator) {
            this.comparator = comparator;
        }
    }

    record ShardRow(
            String name,
            String state,
            double tickMillis,
            int players,
            int maxPlayers,
            int worlds,
            int loadedChunks,
            int tickingChunks,
            long heapUsedBytes,
            long heapMaxBytes,
            boolean drifted) {
        static ShardRow of(ShardOverview shard) {
            Load load = shard.getLoad();
            return new ShardRow(
                    shard.getName(),
                    Words.of(shard.getStatus()),
                    load.getTickMillis(),
                    shard.getPlayers(),
                    shard.getMaxPlayers(),
                    shard.getWorlds(),
                    shard.getLoadedChunks(),
                    shard.getTickingChunks(),
                    load.getHeapUsedBytes(),
                    load.getHeapMaxBytes(),
                    shard.getDrifted());
        }

        double heapShare() {
            return (double) heapUsedBytes / Math.max(1, heapMaxBytes);
        }
    }

    record GameRow(String name, int playing, int queued, int matches, int warmWorlds) {
        static GameRow of(GameOverview game) {
            return new GameRow(
                    game.getName(),
                    game.getPlaying(),
                    game.getQueued(),
                    game.getStartingMatches() + game.getRunningMatches(),
                    game.getWarmWorlds());
        }
    }

    private static final int TOP_LINES = 3;
    private static final int BAR_CELLS = 10;
    private static final double TICK_BUDGET = 50;

    static Frame of(Overview overview, Order order) {
        GetStatusResponse status = overview.getStatus();
        return new Frame(
                status.getLeader(),
                status.getEpoch(),
                status.getRedisReachable(),
                status.getMaintenance(),
                status.getPlayers(),
                status.getWorlds(),
                status.getProxiesList(),
                overview.getShardsList().stream()
                        .map(ShardRow::of)
                        .sorted(order.comparator)
                        .toList(),
                overview.getGamesList().stream()
                        .map(GameRow::of)
                        .sorted(Comparator.comparingInt(game -> -game.playing() - game.queued()))
                        .toList());
    }

    /** In about so many lines, from the shard at {@code first} on. */
    List<String> lines(int height, int first, Colours colours) {
        long ready =
                shards.stream().filter(shard -> shard.state().equals("ready")).count();
        List<String> lines = new ArrayList<>(List.of(
                colours.bold("Atoll") + "  leader " + Terminal.inline(leader) + ", epoch " + epoch
                        + (redisReachable ? "" : colours.red("  Redis NOT reachable"))
                        + (maintenance ? colours.yellow("  maintenance") : ""),
                Words.count(players, "player") + ", " + Words.count(worlds, "world") + ", " + ready + " of "
                        + Words.count(shards.size(), "shard") + " ready, " + proxies.size()
                        + (proxies.size() == 1 ? " proxy" : " proxies"),
                ""));
        List<GameRow> busiest = games.subList(0, roomForGames(height));
        List<ShardRow> shown =
                shards.stream().skip(first).limit(roomForShards(height)).toList();
        lines.addAll(shardTable().render(shown, colours).lines().toList());
        if (shown.size() < shards.size()) {
            lines.add("shards " + (first + 1) + " to " + (first + shown.size()) + " of " + shards.size());
        }
        if (!busiest.isEmpty()) {
            lines.add("");
            lines.addAll(new Table<GameRow>("")
                    .column("GAME", GameRow::name)
                    .column("PLAYING", GameRow::playing)
                    .column("QUEUED", GameRow::queued)
                    .column("MATCHES", GameRow::matches)
                    .column("WARM", GameRow::warmWorlds)
                    .render(busiest, colours)
                    .lines()
                    .toList());
        }
        return lines;
    }

    int roomForShards(int height) {
        // Each table has a heading, and a line after it or before it.
        return Math.max(1, height - TOP_LINES - 2 - (roomForGames(height) == 0 ? 0 : roomForGames(height) + 2));
    }

    private int roomForGames(int height) {
        return Math.min(games.size(), Math.max(0, height - TOP_LINES) / 5);
    }

    private static Table<ShardRow> shardTable() {
        return new Table<ShardRow>("No shard is connected.")
                .column("SHARD", shard -> shard.name() + (shard.drifted() ? " (drifted)" : ""))
                .column("STATE", ShardRow::state)
                .column(
                        "TICK",
                        shard -> shard.state().equals("offline")
                                ? ""
                                : String.format(
                                        Locale.ROOT, "%5.1f ms %s", shard.tickMillis(), bar(shard.tickMillis())))
                .column("PLAYERS", shard -> shard.players() + "/" + shard.maxPlayers())
                .column("WORLDS", ShardRow::worlds)
                .column("HEAP", shard -> Math.round(100 * shard.heapShare()) + "%")
                .column("CHUNKS", ShardRow::loadedChunks)
                .column("TICKING", ShardRow::tickingChunks);
    }

    private static String bar(double millis) {
        int filled = (int) Math.max(0, Math.min(BAR_CELLS, Math.round(BAR_CELLS * millis / TICK_BUDGET)));
        return "|".repeat(filled) + ".".repeat(BAR_CELLS - filled);
    }
}
