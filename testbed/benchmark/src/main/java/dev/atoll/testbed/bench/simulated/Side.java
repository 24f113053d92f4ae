package dev.atoll.testbed.bench.simulated;

import dev.atoll.testbed.bench.measure.Gauges;
import dev.atoll.testbed.bench.measure.Saturation;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;

/** A coordinator or a relay, and the simulated shards that are linked to it. */
record Side(Hubs hubs, Hubs.Hub hub, Fleet fleet) implements AutoCloseable {
    Side(Hubs hubs, Hubs.Hub hub) {
        this(hubs, hub, new Fleet(hub.port()));
    }

    Saturation saturation(int window, Function<Fleet, CompletableFuture<?>> request) {
        return new Saturation(
                window,
                () -> request.apply(fleet),
                Map.of("hub", hub.process(), "shards", Gauges.own(), "redis", hubs.redisProcess()));
    }

    @Override
    public void close() {
        fleet.close();
    }
}
