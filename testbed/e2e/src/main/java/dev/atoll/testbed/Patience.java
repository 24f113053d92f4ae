package dev.atoll.testbed;

import java.time.Duration;
import org.awaitility.Awaitility;
import org.awaitility.core.ConditionFactory;

/** Waits on conditions, with a bound that only a fault reaches, even on a crowded machine. */
public final class Patience {
    public static final Duration BOUND = Duration.ofSeconds(Long.getLong("atoll.patience", 90));

    private Patience() {}

    /** @param what completes "waiting for ..." in the failure's message */
    public static ConditionFactory await(String what) {
        return Awaitility.await(what)
                .atMost(BOUND)
                .pollDelay(Duration.ZERO)
                .pollInterval(Duration.ofMillis(150))
                .pollInSameThread()
                .dontCatchUncaughtExceptions();
    }
}
