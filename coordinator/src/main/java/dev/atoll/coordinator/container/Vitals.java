package dev.atoll.coordinator.container;

import dev.atoll.common.lifecycle.Pulse;
import dev.atoll.common.lifecycle.Pulse.State;
import dev.atoll.coordinator.container.Health.Level;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Judges a shard or a proxy by the signs of life that it has given. */
final class Vitals {
    private static final Duration HUNG = Duration.ofSeconds(15);
    /** Longer than Nukkit-MOT's own watchdog, which logs where the game thread is stuck. */
    private static final Duration DEAD = Duration.ofSeconds(90);
    /** With custom blocks, a shard builds a palette for each game version before its first tick. */
    private static final Duration START = Duration.ofMinutes(10);

    private final ServerKind kind;
    private Instant lastSign;
    private @Nullable Pulse pulse;
    private boolean everLinked;

    Vitals(ServerKind kind, Instant start) {
        this.kind = kind;
        this.lastSign = start;
    }

    /** A pulse counts only if it is a new one. */
    void heard(Pulse heard, Instant now) {
        if (pulse == null || heard.beat() != pulse.beat()) {
            pulse = heard;
            lastSign = now;
            everLinked |= heard.state() == State.LINKED || heard.state() == State.UNLINKED;
        }
    }

    Optional<Pulse> pulse() {
        return Optional.ofNullable(pulse);
    }

    /** Whether it has been silent for so long that it should be ended. */
    boolean dead(Instant now) {
        return now.isAfter(lastSign.plus(pulse == null ? START : DEAD));
    }

    Health health(Instant now) {
        if (pulse == null) {
            return dead(now)
                    ? new Health(Level.HUNG, "its Atoll plugin has not run in " + START.toMinutes() + " minutes")
                    : new Health(Level.LIVE, "it is starting");
        }
        if (now.isAfter(lastSign.plus(HUNG))) {
            String part = kind == ServerKind.SHARD ? "its game thread has not ticked" : "it has not answered";
            return new Health(
                    Level.HUNG, part + " for " + Duration.between(lastSign, now).toSeconds() + " s");
        }
        String reason = switch (pulse.state()) {
            case STARTING -> "it has not reached a coordinator";
            case LINKED -> "it is linked to the coordinator";
            case UNLINKED -> "it has lost the coordinator, and plays on";
            case DRAINING, DRAINED -> "it is draining";
        };
        // A load balancer cuts the sessions of a proxy that is not ready, and those must outlast an outage or a drain.
        boolean ready = kind == ServerKind.PROXY ? everLinked : pulse.state() == State.LINKED;
        return new Health(ready ? Level.READY : Level.LIVE, reason);
    }
}
