package dev.atoll.coordinator.monitoring;

import dev.atoll.common.Address;
import dev.atoll.common.Refusal;
import dev.atoll.coordinator.rpc.Gate;
import dev.atoll.coordinator.status.OverviewService;
import dev.atoll.v1.GetOverviewRequest;
import dev.atoll.v1.Overview;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Supplier;

/** The way from other threads to what the loop knows. Its methods block, for a bounded time. */
public final class Lookout {
    private static final Duration LIMIT = Duration.ofSeconds(5);

    /** One instant. A leader has an overview, and a standby the leader's address. */
    public record Sight(Standing standing, Optional<Overview> overview, Optional<Address> leader) {}

    private final Executor loop;
    private final Gate gate;
    /** Of the latest term, which may have ended. Confined to the loop. */
    private Optional<OverviewService> overviews = Optional.empty();

    Lookout(Executor loop, Gate gate) {
        this.loop = loop;
        this.gate = gate;
    }

    public Standing standing() {
        return onLoop(this::standingNow);
    }

    public Sight look(GetOverviewRequest request) {
        return onLoop(() -> {
            Standing standing = standingNow();
            return new Sight(standing, overviews.map(service -> service.overview(request)), gate.leader());
        });
    }

    /** On the loop, as is the next. */
    void follow(OverviewService ofTerm) {
        overviews = Optional.of(ofTerm);
    }

    Standing standingNow() {
        if (gate.leading()) {
            return Standing.LEADER;
        }
        overviews = Optional.empty();
        return gate.leader().isPresent() ? Standing.STANDBY : Standing.WAITING;
    }

    /** Work that has timed out while it waited is not done. */
    private <T> T onLoop(Supplier<T> work) {
        try {
            return CompletableFuture.supplyAsync(work, loop)
                    .orTimeout(LIMIT.toMillis(), TimeUnit.MILLISECONDS)
                    .join();
        } catch (CompletionException e) {
            throw e.getCause() instanceof TimeoutException
                    ? Refusal.timedOut("the coordinator's loop did not answer in " + LIMIT.toSeconds() + " s")
                    : Refusal.from(e);
        }
    }
}
