package dev.atoll.testbed.bench.simulated;

import com.google.protobuf.InvalidProtocolBufferException;
import dev.atoll.testbed.bench.measure.Effort;
import dev.atoll.testbed.bench.measure.Gauges;
import dev.atoll.testbed.bench.measure.Plan;
import dev.atoll.testbed.bench.measure.Saturation;
import dev.atoll.testbed.bench.measure.WarmUp;
import dev.atoll.testbed.bench.report.Figure;
import dev.atoll.testbed.bench.report.Figure.Quantity;
import dev.atoll.testbed.bench.report.Key;
import dev.atoll.v1.Placement;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;

/** Worlds that are chosen a shard, stored in Redis, built by that simulated shard and answered. None is deleted. */
final class PlacementComparison {
    private static final int SHARDS = 500;
    private static final int UNDER_WAY = 256;

    private final Side side;
    private final Map<String, String> answered = new ConcurrentHashMap<>();
    private final Saturation load;

    private PlacementComparison(Effort effort, WarmUp warmUp, Side side) {
        this.side = side;
        side.fleet().resize(effort.size(SHARDS));
        load = side.saturation(
                effort.size(UNDER_WAY),
                fleet -> fleet.place().thenAccept(world -> answered.put(world.getName(), world.getShard())));
        warmUp.untilCompiled(load::rehearse, side.hub().process(), Gauges.own());
    }

    static Figure measure(Plan plan, WarmUp warmUp, Side atoll, Side relay) {
        Effort effort = plan.effort();
        PlacementComparison bare = new PlacementComparison(effort, warmUp, relay);
        PlacementComparison ours = new PlacementComparison(effort, warmUp, atoll);
        for (int round = 0; round < effort.times(3); round++) {
            ours.load.round(Duration.ofMillis(effort.size(750)));
            bare.load.round(Duration.ofMillis(effort.size(750)));
        }
        ours.requireAgreement();
        bare.requireAgreement();
        Figure figure = new Figure(
                        Key.PLACEMENT_RATE,
                        new Quantity(
                                ours.load.perSecond(), "a second", "over " + effort.size(SHARDS) + " simulated shards"),
                        new Quantity(bare.load.perSecond(), "a second", "through the bare relay"))
                .with("placements_checked", ours.answered.size())
                .with("atoll", ours.load.cpuPerRequest())
                .with("relay", bare.load.cpuPerRequest());
        plan.profile(Key.PLACEMENT_RATE, atoll.hub().process(), () -> ours.load.rehearse(Duration.ofSeconds(4)));
        return figure;
    }

    /** The answers, Redis and the shards must all say the same, and no world may have been built twice. */
    private void requireAgreement() {
        Map<String, String> built = side.fleet()
                .read(shards -> shards.stream()
                        .flatMap(shard -> shard.worlds().stream().map(world -> Map.entry(world, shard.name())))
                        .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue)));
        Map<String, String> stored = new HashMap<>();
        side.hubs().storedBy(side.hub()).forEach((world, record) -> stored.put(world, shardOf(record)));
        if (!built.equals(answered) || !stored.equals(answered)) {
            throw new IllegalStateException(
                    "the %d placements that were answered are not the %d stored and the %d built"
                            .formatted(answered.size(), stored.size(), built.size()));
        }
    }

    private static String shardOf(byte[] record) {
        try {
            return Placement.parseFrom(record).getShard();
        } catch (InvalidProtocolBufferException e) {
            throw new IllegalStateException("a stored placement is damaged", e);
        }
    }
}
