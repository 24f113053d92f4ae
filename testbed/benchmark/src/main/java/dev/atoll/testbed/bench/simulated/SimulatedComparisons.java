package dev.atoll.testbed.bench.simulated;

import com.google.common.collect.Comparators;
import dev.atoll.testbed.bench.measure.Effort;
import dev.atoll.testbed.bench.measure.Plan;
import dev.atoll.testbed.bench.measure.WarmUp;
import dev.atoll.testbed.bench.report.Key;
import java.time.Duration;

/** Runs the comparisons over simulated shards that a plan wants, on one coordinator and one relay. */
public final class SimulatedComparisons {
    private static final int LOADS = 7;

    /** What a quick run needs here besides its warming up, on two slow cores. */
    private static final Duration MEASURING = Duration.ofSeconds(80);

    private static final double LEAST_WARMING_SECONDS = 20;
    private static final double MOST_WARMING_SECONDS = 120;

    private SimulatedComparisons() {}

    public static void measure(Plan plan) {
        if (!plan.wantsAny(Key.ROUTE_RATE, Key.ROUTE_LATENCY, Key.GROWTH, Key.PLACEMENT_RATE)) {
            return;
        }
        plan.run().attempt("the comparisons over simulated shards", () -> {
            WarmUp warmUp = new WarmUp(plan.effort(), timeToWarm(plan), LOADS);
            plan.run().say("Starting Redis, a coordinator and a bare relay");
            try (Hubs hubs = new Hubs(plan.folder().resolve("simulated"), plan.effort());
                    Side relay = new Side(hubs, hubs.relay());
                    Side atoll = new Side(hubs, hubs.coordinator())) {
                if (plan.wantsAny(Key.ROUTE_RATE, Key.ROUTE_LATENCY)) {
                    RoutingComparison routing = new RoutingComparison(plan, warmUp, atoll, relay);
                    plan.measure(Key.ROUTE_RATE, () -> routing.rate(hubs));
                    plan.measure(Key.ROUTE_LATENCY, routing::latency);
                }
                plan.measure(Key.GROWTH, () -> new GrowthComparison(plan, atoll).measure(warmUp));
                // Last, as its worlds stay.
                plan.measure(Key.PLACEMENT_RATE, () -> PlacementComparison.measure(plan, warmUp, atoll, relay));
            }
            plan.run().describe("warm-up", warmUp.describe());
        });
    }

    private static Duration timeToWarm(Plan plan) {
        Effort effort = plan.effort();
        return Comparators.min(
                effort.seconds(MOST_WARMING_SECONDS),
                Comparators.max(
                        effort.seconds(LEAST_WARMING_SECONDS),
                        effort.limit().minus(plan.run().elapsed()).minus(MEASURING)));
    }
}
