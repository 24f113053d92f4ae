package dev.atoll.common.loop;

import java.time.Instant;
import java.time.InstantSource;

/**
 * The time of day, measured from a fixed origin, so that a step of the wall clock cannot expire or prolong anything.
 */
public final class SteadyClock implements InstantSource {
    private final Instant origin = Instant.now();
    private final long originNanos = System.nanoTime();

    @Override
    public Instant instant() {
        return origin.plusNanos(System.nanoTime() - originNanos);
    }
}
