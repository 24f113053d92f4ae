package dev.atoll.coordinator.monitoring;

import static java.util.Objects.requireNonNull;

import dev.atoll.common.loop.Loop;
import dev.atoll.coordinator.status.EventType;
import dev.atoll.coordinator.status.Events;
import dev.atoll.v1.GetOverviewRequest;
import io.grpc.BindableService;
import io.grpc.ServerInterceptors;
import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.Timer;
import io.micrometer.core.instrument.binder.jvm.JvmGcMetrics;
import io.micrometer.core.instrument.binder.jvm.JvmMemoryMetrics;
import io.micrometer.core.instrument.binder.jvm.JvmThreadMetrics;
import io.micrometer.core.instrument.binder.system.ProcessorMetrics;
import io.micrometer.core.instrument.binder.system.UptimeMetrics;
import io.micrometer.prometheusmetrics.PrometheusConfig;
import io.micrometer.prometheusmetrics.PrometheusMeterRegistry;
import java.time.Duration;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * What a scrape returns. The process's own meters count on through every term. Those of the network are made anew for
 * each scrape, off the loop, so none outlives its shard, its game or its term.
 */
public final class Metrics implements AutoCloseable {
    private static final Duration LAG_PROBE = Duration.ofMillis(100);

    private final PrometheusMeterRegistry process = new PrometheusMeterRegistry(PrometheusConfig.DEFAULT);
    private final JvmGcMetrics collections = new JvmGcMetrics();
    private final Map<EventType, Counter> events = new EnumMap<>(EventType.class);
    private final Lookout lookout;
    private final Timer lag;

    Metrics(Loop loop, Lookout lookout) {
        this.lookout = lookout;
        Stream.of(
                        new JvmMemoryMetrics(),
                        new JvmThreadMetrics(),
                        collections,
                        new ProcessorMetrics(),
                        new UptimeMetrics())
                .forEach(binder -> binder.bindTo(process));
        for (EventType type : EventType.values()) {
            events.put(
                    type,
                    Counter.builder("atoll.events")
                            .description("Events that this coordinator has seen while it led")
                            .tag("type", type.word())
                            .register(process));
        }
        lag = Timer.builder("atoll.loop.lag")
                .description("How late the loop ran a task")
                .serviceLevelObjectives(IntStream.of(1, 5, 10, 25, 50, 100, 250, 500, 1000, 5000)
                        .mapToObj(Duration::ofMillis)
                        .toArray(Duration[]::new))
                .register(process);
        probe(loop);
    }

    /** In Prometheus's text format. It waits for the loop. */
    public String scrape() {
        Lookout.Sight sight = lookout.look(GetOverviewRequest.getDefaultInstance());
        PrometheusMeterRegistry now = new PrometheusMeterRegistry(PrometheusConfig.DEFAULT);
        try {
            new NetworkGauges(now).add(sight);
            return process.scrape() + now.scrape();
        } finally {
            now.close();
        }
    }

    List<BindableService> watch(Events ofTerm, List<BindableService> services) {
        ofTerm.onEvent(type -> requireNonNull(events.get(type)).increment());
        CallTimes times = new CallTimes(process);
        return services.stream()
                .<BindableService>map(service -> () -> ServerInterceptors.intercept(service, times))
                .toList();
    }

    @Override
    public void close() {
        collections.close();
        process.close();
    }

    private void probe(Loop loop) {
        long due = System.nanoTime() + LAG_PROBE.toNanos();
        loop.after(LAG_PROBE, () -> {
            lag.record(Math.max(0, System.nanoTime() - due), TimeUnit.NANOSECONDS);
            probe(loop);
        });
    }
}
