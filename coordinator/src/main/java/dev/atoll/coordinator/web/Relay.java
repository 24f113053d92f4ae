package dev.atoll.coordinator.web;

import static java.util.Objects.requireNonNull;

import com.google.common.cache.Cache;
import com.google.common.cache.CacheBuilder;
import dev.atoll.common.Address;
import dev.atoll.common.Refusal;
import dev.atoll.common.link.Access;
import dev.atoll.common.link.Channels;
import dev.atoll.v1.GetOverviewRequest;
import dev.atoll.v1.Overview;
import dev.atoll.v1.OverviewServiceGrpc;
import io.grpc.ManagedChannel;
import io.grpc.Status;
import io.grpc.StatusRuntimeException;
import java.time.Duration;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;

/** Gets a standby the leader's overview, with the viewer's own token, so that the page works on any coordinator. */
final class Relay implements AutoCloseable {
    private static final Duration LIMIT = Duration.ofSeconds(3);

    private record Route(Address leader, String token) {}

    private final Function<String, Access> access;
    private final Cache<Route, ManagedChannel> channels = CacheBuilder.newBuilder()
            .maximumSize(16)
            .<Route, ManagedChannel>removalListener(
                    gone -> requireNonNull(gone.getValue()).shutdown())
            .build();

    Relay(Function<String, Access> access) {
        this.access = access;
    }

    Overview ask(Address leader, String token, GetOverviewRequest request) {
        Route route = new Route(leader, token);
        ManagedChannel channel =
                channels.asMap().computeIfAbsent(route, fresh -> Channels.open(leader, access.apply(token)));
        try {
            return OverviewServiceGrpc.newBlockingStub(channel)
                    .withDeadlineAfter(LIMIT.toMillis(), TimeUnit.MILLISECONDS)
                    .getOverview(request);
        } catch (StatusRuntimeException e) {
            if (e.getStatus().getCode() == Status.Code.INVALID_ARGUMENT) {
                throw Refusal.badInput(Channels.describe(e.getStatus()));
            }
            // A channel that has failed waits ever longer before it tries again.
            channels.invalidate(route);
            throw Refusal.failed(
                    "the leader at " + leader + " does not answer this standby: " + Channels.describe(e.getStatus()));
        }
    }

    @Override
    public void close() {
        channels.invalidateAll();
    }
}
