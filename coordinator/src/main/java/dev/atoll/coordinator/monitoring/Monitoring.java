package dev.atoll.coordinator.monitoring;

import dev.atoll.common.loop.Loop;
import dev.atoll.coordinator.rpc.Gate;
import dev.atoll.coordinator.status.OverviewService;
import dev.atoll.v1.StatusServiceGrpc;
import io.grpc.BindableService;
import io.grpc.health.v1.HealthCheckResponse.ServingStatus;
import io.grpc.protobuf.services.HealthStatusManager;
import io.grpc.protobuf.services.ProtoReflectionService;
import io.grpc.protobuf.services.ProtoReflectionServiceV1;
import java.time.Duration;
import java.util.List;
import java.util.Optional;

/** Serves gRPC's health and reflection, and keeps the metrics. It outlives the terms. */
public final class Monitoring implements AutoCloseable {
    private static final Duration SWEEP = Duration.ofMillis(100);

    private final HealthStatusManager health = new HealthStatusManager();
    private final Lookout lookout;
    private final Optional<Metrics> metrics;

    /** Metrics are kept only if they are {@code scraped}. */
    @SuppressWarnings("deprecation") // Many tools still know only the alpha version of reflection.
    public Monitoring(Loop loop, Gate gate, boolean scraped) {
        lookout = new Lookout(loop, gate);
        metrics = scraped ? Optional.of(new Metrics(loop, lookout)) : Optional.empty();
        report(Standing.WAITING);
        loop.every(SWEEP, () -> report(lookout.standingNow()));
        gate.always(List.of(
                health.getHealthService(),
                ProtoReflectionServiceV1.newInstance(),
                ProtoReflectionService.newInstance()));
    }

    public Lookout lookout() {
        return lookout;
    }

    public Optional<Metrics> metrics() {
        return metrics;
    }

    /** On the loop, as a term begins. Returns the services to open in place of these. */
    public List<BindableService> watch(OverviewService overviews, List<BindableService> services) {
        lookout.follow(overviews);
        return metrics.map(kept -> kept.watch(overviews.events(), services)).orElse(services);
    }

    @Override
    public void close() {
        health.enterTerminalState();
        metrics.ifPresent(Metrics::close);
    }

    private void report(Standing standing) {
        health.setStatus(HealthStatusManager.SERVICE_NAME_ALL_SERVICES, servingIf(standing.ready()));
        health.setStatus(StatusServiceGrpc.SERVICE_NAME, servingIf(standing == Standing.LEADER));
    }

    private static ServingStatus servingIf(boolean serving) {
        return serving ? ServingStatus.SERVING : ServingStatus.NOT_SERVING;
    }
}
