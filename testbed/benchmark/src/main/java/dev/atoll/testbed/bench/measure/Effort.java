package dev.atoll.testbed.bench.measure;

import java.time.Duration;

/**
 * How much a run does. The comparisons state their quick durations and their true sizes.
 *
 * @param length multiplies every duration and number of rounds
 * @param shrink divides every size: above 1 only to test the benchmark itself
 */
public record Effort(double length, int shrink) {
    public static final Effort QUICK = new Effort(1, 1);
    public static final Effort FULL = new Effort(4, 1);

    /** Whether its figures mean anything. If not, servers may as well start quickly. */
    public boolean inEarnest() {
        return shrink == 1;
    }

    /** A run tries to end within this, by warming up for less. */
    public Duration limit() {
        return seconds(290);
    }

    public Effort atMostQuick() {
        return new Effort(Math.min(1, length), shrink);
    }

    public Duration seconds(double quick) {
        return Duration.ofMillis(Math.round(quick * length * 1000));
    }

    public int times(int quick) {
        return (int) Math.max(1, Math.round(quick * length));
    }

    public int size(int full) {
        return Math.max(1, full / shrink);
    }
}
