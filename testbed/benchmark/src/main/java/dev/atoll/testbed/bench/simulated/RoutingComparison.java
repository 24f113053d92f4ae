package dev.atoll.testbed.bench.simulated;

import dev.atoll.testbed.bench.measure.Effort;
import dev.atoll.testbed.bench.measure.Gauges;
import dev.atoll.testbed.bench.measure.Latencies;
import dev.atoll.testbed.bench.measure.OpenLoop;
import dev.atoll.testbed.bench.measure.Plan;
import dev.atoll.testbed.bench.measure.Saturation;
import dev.atoll.testbed.bench.measure.WarmUp;
import dev.atoll.testbed.bench.report.Figure;
import dev.atoll.testbed.bench.report.Figure.Quantity;
import dev.atoll.testbed.bench.report.Key;
import java.time.Duration;
import java.util.List;
import java.util.Map;

/** Commands from any simulated shard to one player on any other. */
final class RoutingComparison {
    private static final int SHARDS = 200;
    private static final int UNDER_WAY = 1024;
    private static final int PER_SECOND = 1000;
    private static final int PER_ROUND = 250;

    private final Plan plan;
    private final WarmUp warmUp;
    private final Effort effort;
    private final Side atoll;
    private final Side relay;
    private final Saturation routed;
    private final Saturation relayed;

    RoutingComparison(Plan plan, WarmUp warmUp, Side atoll, Side relay) {
        this.plan = plan;
        this.warmUp = warmUp;
        this.effort = plan.effort();
        this.atoll = atoll;
        this.relay = relay;
        atoll.fleet().resize(effort.size(SHARDS));
        relay.fleet().resize(effort.size(SHARDS));
        routed = atoll.saturation(effort.size(UNDER_WAY), Fleet::route);
        relayed = relay.saturation(effort.size(UNDER_WAY), Fleet::route);
        warmUp.untilCompiled(relayed::rehearse, relay.hub().process(), Gauges.own());
        warmUp.untilCompiled(routed::rehearse, atoll.hub().process(), Gauges.own());
    }

    Figure rate(Hubs hubs) {
        try (PubSubShards subscribers = new PubSubShards(hubs.redis(), effort.size(SHARDS))) {
            Saturation published = new Saturation(
                    effort.size(UNDER_WAY),
                    subscribers::send,
                    Map.of("shards", Gauges.own(), "redis", hubs.redisProcess()));
            warmUp.untilCompiled(published::rehearse, Gauges.own());
            for (int round = 0; round < effort.times(3); round++) {
                List.of(routed, published, relayed).forEach(load -> load.round(Duration.ofMillis(effort.size(700))));
            }
            subscribers.requireEachCommandRanOnce();
            relay.fleet().requireEachCommandRanOnce();
            plan.profile(Key.ROUTE_RATE, atoll.hub().process(), () -> routed.rehearse(effort.seconds(5)));
            return new Figure(
                            Key.ROUTE_RATE,
                            new Quantity(
                                    routed.perSecond(),
                                    "a second",
                                    "among " + effort.size(SHARDS) + " simulated shards"),
                            new Quantity(published.perSecond(), "a second", "by pub/sub"))
                    .with("commands_checked", atoll.fleet().requireEachCommandRanOnce())
                    .with("bare_relay_ratio", relayed.perSecond() / published.perSecond())
                    .with("atoll", routed.cpuPerRequest())
                    .with("relay", relayed.cpuPerRequest())
                    .with("pubsub", published.cpuPerRequest());
        }
    }

    Figure latency() {
        Latencies ours = new Latencies();
        Latencies bare = new Latencies();
        // A server that is mostly idle takes other paths than a saturated one, and those are compiled now.
        warmUp.untilCompiled(
                step -> round(new Latencies(), new Latencies()),
                atoll.hub().process(),
                relay.hub().process(),
                Gauges.own());
        if (effort.inEarnest()) {
            // Otherwise the first collection would pause for what the saturating rehearsal left behind.
            List.of(atoll.hub().process(), relay.hub().process(), Gauges.own()).forEach(Gauges::collectGarbage);
        }
        for (int round = 0; round < effort.times(24); round++) {
            round(ours, bare);
        }
        atoll.fleet().requireEachCommandRanOnce();
        relay.fleet().requireEachCommandRanOnce();
        plan.profile(
                Key.ROUTE_LATENCY,
                atoll.hub().process(),
                () -> OpenLoop.perSecond(PER_SECOND).run(5 * PER_SECOND, atoll.fleet()::route, new Latencies()));
        return new Figure(
                        Key.ROUTE_LATENCY,
                        new Quantity(
                                ours.millisAt(99), "ms", "at p99 over " + effort.size(SHARDS) + " simulated shards"),
                        new Quantity(bare.millisAt(99), "ms", "through the bare relay"))
                .with("atoll", ours.summary())
                .with("relay", bare.summary());
    }

    /** Short, so that whatever else slows the machine falls on both sides alike. */
    private void round(Latencies ours, Latencies bare) {
        OpenLoop.perSecond(PER_SECOND).run(effort.size(PER_ROUND), atoll.fleet()::route, ours);
        OpenLoop.perSecond(PER_SECOND).run(effort.size(PER_ROUND), relay.fleet()::route, bare);
    }
}
