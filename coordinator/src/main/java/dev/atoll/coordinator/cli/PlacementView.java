package dev.atoll.coordinator.cli;

import static com.google.common.base.Strings.emptyToNull;

import dev.atoll.coordinator.cli.support.Table;
import dev.atoll.v1.ExplainPlacementResponse;
import dev.atoll.v1.PlacementPolicy;
import dev.atoll.v1.ShardVerdict;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A choice of shard as the CLI prints one. {@code shard} is null if none can take the world. */
record PlacementView(@Nullable String shard, String policy, List<Row> shards) {
    record Row(
            String name,
            @Nullable String obstacle,
            double load,
            double tickMillis,
            long heapPercent,
            int players,
            int worlds,
            int tickingChunks,
            int inFlight,
            boolean cached,
            boolean headroom) {
        static Row of(ShardVerdict verdict) {
            return new Row(
                    verdict.getShard(),
                    emptyToNull(verdict.getObstacle()),
                    Math.round(verdict.getLoad() * 100) / 100.0,
                    verdict.getTickMillis(),
                    Math.round(verdict.getHeapShare() * 100),
                    verdict.getPlayers(),
                    verdict.getWorlds(),
                    verdict.getTickingChunks(),
                    verdict.getInFlight(),
                    verdict.getCached(),
                    verdict.getHeadroom());
        }
    }

    static PlacementView of(ExplainPlacementResponse response) {
        return new PlacementView(
                emptyToNull(response.getShard()),
                response.getPolicy() == PlacementPolicy.PLACEMENT_POLICY_PACK ? "pack" : "spread",
                response.getVerdictsList().stream().map(Row::of).toList());
    }

    /** {@code world} is empty for one that is only proposed. */
    String text(String world) {
        String subject = world.isEmpty() ? "The world would go to " : world + " went to ";
        String headline = shard == null ? "No shard can take the world." : subject + shard + " (" + policy + ").";
        return headline + "\n"
                + new Table<Row>(world.isEmpty() ? "No shard is connected." : "It was found there, and adopted.")
                        .column("SHARD", Row::name)
                        .column("LOAD", Row::load)
                        .column("TICK", row -> row.tickMillis() + " ms")
                        .column("HEAP", row -> row.heapPercent() + "%")
                        .column("PLAYERS", Row::players)
                        .column("WORLDS", Row::worlds)
                        .column("TICKING", Row::tickingChunks)
                        .column("IN FLIGHT", Row::inFlight)
                        .column("CACHED", row -> row.cached() ? "yes" : null)
                        .column("VERDICT", this::verdict)
                        .render(shards);
    }

    private String verdict(Row row) {
        if (row.obstacle() != null) {
            return row.obstacle();
        }
        return (row.name().equals(shard) ? "chosen" : "possible") + (row.headroom() ? "" : ", but short of headroom");
    }
}
