package dev.atoll.testbed.bench.simulated;

import dev.atoll.testbed.Patience;
import dev.atoll.testbed.bench.measure.Effort;
import dev.atoll.testbed.bench.measure.Gauges;
import dev.atoll.testbed.bench.measure.Plan;
import dev.atoll.testbed.bench.measure.Time;
import dev.atoll.testbed.bench.measure.WarmUp;
import dev.atoll.testbed.bench.report.Figure;
import dev.atoll.testbed.bench.report.Figure.Quantity;
import dev.atoll.testbed.bench.report.Key;
import dev.atoll.v1.CommandServiceGrpc;
import dev.atoll.v1.PlayerState;
import dev.atoll.v1.SelectRequest;
import java.time.Duration;
import java.util.HashSet;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Collectors;

/** One coordinator, first with a small network and then with ten times as many shards that behave the same. */
final class GrowthComparison {
    private static final int SMALL = 100;
    private static final int GROWTH = 10;
    private static final int PLAYERS_PER_DELTA = 10;
    private static final Duration BETWEEN_DELTAS = Duration.ofMillis(200);

    private record Cost(double microsPerUpdate, double updatesPerSecond) {}

    private final Plan plan;
    private final Effort effort;
    private final Fleet fleet;
    private final Gauges coordinator;

    GrowthComparison(Plan plan, Side atoll) {
        this.plan = plan;
        this.effort = plan.effort();
        this.fleet = atoll.fleet();
        this.coordinator = atoll.hub().process();
    }

    Figure measure(WarmUp warmUp) {
        int shards = effort.size(SMALL);
        Duration hurried = BETWEEN_DELTAS.dividedBy(GROWTH);
        fleet.resize(shards);
        warmUp.untilCompiled(length -> cost(hurried, length), coordinator);
        Cost busy = cost(hurried, effort.seconds(1.5));
        Cost small = cost(BETWEEN_DELTAS, effort.seconds(2));
        requireUpToDate();

        fleet.resize(GROWTH * shards);
        cost(BETWEEN_DELTAS, effort.seconds(2));
        Cost large = cost(BETWEEN_DELTAS, effort.seconds(4));
        requireUpToDate();
        plan.profile(Key.GROWTH, coordinator, () -> cost(BETWEEN_DELTAS, effort.seconds(6)));
        return new Figure(Key.GROWTH, quantity(large, GROWTH * shards), quantity(small, shards))
                .with("ratio_at_equal_update_rates", large.microsPerUpdate() / busy.microsPerUpdate())
                .with("large_updates_a_second", large.updatesPerSecond())
                .with("small_updates_a_second", small.updatesPerSecond())
                .with("large_cores", large.microsPerUpdate() * large.updatesPerSecond() / 1e6)
                .with("large_live_heap_mib", coordinator.memory().heapMib());
    }

    private static Quantity quantity(Cost cost, int shards) {
        return new Quantity(
                cost.microsPerUpdate(),
                "µs",
                "with " + shards + " simulated shards and " + shards * Population.PER_SHARD + " players");
    }

    private Cost cost(Duration betweenDeltas, Duration length) {
        AtomicLong updates = new AtomicLong();
        Gauges.CpuWatch cpu = coordinator.watchCpu();
        long start = System.nanoTime();
        Runnable stop = fleet.repeat(betweenDeltas, shard -> {
            shard.move(PLAYERS_PER_DELTA);
            updates.addAndGet(PLAYERS_PER_DELTA);
        });
        Time.pass(length);
        Patience.await("an update").until(() -> updates.get() > 0);
        stop.run();
        double seconds = (System.nanoTime() - start) / 1e9;
        // Otherwise a coordinator that had fallen behind would be credited with updates that it had not yet applied.
        fleet.awaitHandled();
        return new Cost(cpu.nanos() / 1e3 / updates.get(), updates.get() / seconds);
    }

    /** The index must give each player of one team as their shard last reported them. */
    private void requireUpToDate() {
        Set<PlayerState> reported = fleet.read(shards -> shards.stream()
                .flatMap(shard -> shard.players().stream())
                .filter(player -> player.getTagsList().contains("red"))
                .collect(Collectors.toSet()));
        Set<PlayerState> known = new HashSet<>();
        CommandServiceGrpc.newBlockingStub(fleet.operator())
                .select(SelectRequest.newBuilder().setSelector("@a[tag=red]").build())
                .forEachRemaining(page -> page.getPlayersList().forEach(player -> known.add(player.getState())));
        if (!known.equals(reported)) {
            throw new IllegalStateException("the coordinator's players are not those that the shards reported");
        }
    }
}
