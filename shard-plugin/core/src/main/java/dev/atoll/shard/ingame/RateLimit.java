package dev.atoll.shard.ingame;

import java.time.Duration;
import java.time.Instant;

/** Lets a burst through, and then one at each interval. */
final class RateLimit {
    private final Duration interval;
    private final Duration allowance;
    /** When everything let through so far will have been paid for. */
    private Instant paidUp = Instant.MIN;

    RateLimit(int burst, Duration interval) {
        this.interval = interval;
        this.allowance = interval.multipliedBy(burst);
    }

    boolean admit(Instant now) {
        Instant next = (paidUp.isAfter(now) ? paidUp : now).plus(interval);
        if (next.isAfter(now.plus(allowance))) {
            return false;
        }
        paidUp = next;
        return true;
    }
}
