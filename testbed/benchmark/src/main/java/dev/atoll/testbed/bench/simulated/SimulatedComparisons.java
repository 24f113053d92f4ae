package dev.atoll.testbed.bench.simulated;

import dev.atoll.testbed.bench.measure.Plan;
import dev.atoll.testbed.bench.report.Key;

/** Runs the comparisons over simulated shards that a plan wants, on one coordinator and one relay. */
public final class SimulatedComparisons {
    private SimulatedComparisons() {}

    public static void measure(Plan plan) {
        if (!plan.wantsAny(Key.ROUTE_RATE, Key.ROUTE_LATENCY, Key.GROWTH, Key.PLACEMENT_RATE)) {
            return;
        }
        plan.run().attempt("the comparisons over simulated shards", () -> {
            plan.run().say("Starting Redis, a coordinator and a bare relay");
            try (Hubs hubs = new Hubs(plan.folder().resolve("simulated"), plan.effort());
                    Side relay = new Side(hubs, hubs.relay());
                    Side atoll = new Side(hubs, hubs.coordinator())) {
                if (plan.wantsAny(Key.ROUTE_RATE, Key.ROUTE_LATENCY)) {
                    RoutingComparison routing = new RoutingComparison(plan, atoll, relay);
                    plan.measure(Key.ROUTE_RATE, () -> routing.rate(hubs));
                    plan.measure(Key.ROUTE_LATENCY, routing::latency);
                }
                plan.measure(Key.GROWTH, () -> new GrowthComparison(plan, atoll).measure());
                // Last, as its worlds stay.
                plan.measure(Key.PLACEMENT_RATE, () -> PlacementComparison.measure(plan, atoll, relay));
            }
        });
    }
}
