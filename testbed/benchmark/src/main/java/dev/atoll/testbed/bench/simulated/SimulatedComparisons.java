package dev.atoll.testbed.bench.simulated;

import dev.atoll.testbed.bench.measure.Plan;
import dev.atoll.testbed.bench.report.Key;

/** Runs the comparisons over simulated shards that a plan wants. */
public final class SimulatedComparisons {
    private SimulatedComparisons() {}

    public static void measure(Plan plan) {
        if (plan.wantsAny(Key.ROUTE_RATE, Key.ROUTE_LATENCY, Key.PLACEMENT_RATE)) {
            plan.run().attempt("the comparisons with a relay", () -> {
                plan.run().say("Starting Redis, a coordinator and a bare relay");
                try (Hubs hubs = new Hubs(plan.folder().resolve("relayed"), plan.effort());
                        Side atoll = new Side(hubs, hubs.coordinator());
                        Side relay = new Side(hubs, hubs.relay())) {
                    if (plan.wantsAny(Key.ROUTE_RATE, Key.ROUTE_LATENCY)) {
                        RoutingComparison routing = new RoutingComparison(plan, atoll, relay);
                        plan.measure(Key.ROUTE_LATENCY, routing::latency);
                        plan.measure(Key.ROUTE_RATE, () -> routing.rate(hubs));
                    }
                    plan.measure(Key.PLACEMENT_RATE, () -> PlacementComparison.measure(plan, atoll, relay));
                }
            });
        }
        plan.measure(Key.GROWTH, () -> {
            try (Hubs hubs = new Hubs(plan.folder().resolve("growth"), plan.effort());
                    Side atoll = new Side(hubs, hubs.coordinator())) {
                return new GrowthComparison(plan, atoll).measure();
            }
        });
    }
}
