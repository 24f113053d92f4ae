package dev.atoll.coordinator.simulation;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.PriorityQueue;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;

/** Virtual time, the one source of chance, and the story of a run. Everything happens on the caller's thread. */
final class Timeline {
    private static final Instant ORIGIN = Instant.parse("2030-01-01T00:00:00Z");

    private record Event(long due, long order, Runnable action) implements Comparable<Event> {
        @Override
        public int compareTo(Event other) {
            return due != other.due ? Long.compare(due, other.due) : Long.compare(order, other.order);
        }
    }

    private final PriorityQueue<Event> events = new PriorityQueue<>();
    private final SplittableRandom random;
    private final List<String> story = new ArrayList<>();
    private long nanos;
    private long scheduled;
    private String violation;

    Timeline(long seed) {
        random = new SplittableRandom(seed);
    }

    long nanos() {
        return nanos;
    }

    Instant now() {
        return ORIGIN.plusNanos(nanos);
    }

    SplittableRandom random() {
        return random;
    }

    boolean chance(double probability) {
        return random.nextDouble() < probability;
    }

    <T> T pick(List<T> options) {
        return options.get(random.nextInt(options.size()));
    }

    Duration millis(long from, long to) {
        return Duration.ofNanos(random.nextLong(from * 1_000_000, to * 1_000_000));
    }

    void after(Duration delay, Runnable action) {
        at(nanos + delay.toNanos(), action);
    }

    void at(long due, Runnable action) {
        events.add(new Event(due, scheduled++, action));
    }

    void run(Duration time) {
        long end = nanos + time.toNanos();
        while (!events.isEmpty() && events.peek().due() <= end) {
            Event next = events.poll();
            nanos = next.due();
            next.action().run();
            if (violation != null) {
                throw new AssertionError(violation);
            }
        }
        nanos = end;
    }

    /** Returns whether the condition came to hold in time. */
    boolean runUntil(Duration limit, Duration step, BooleanSupplier condition) {
        long end = nanos + limit.toNanos();
        while (!condition.getAsBoolean()) {
            if (nanos >= end) {
                return false;
            }
            run(step);
        }
        return true;
    }

    /** Ends the run after the present event. It does not throw, as a future could swallow that. */
    void require(boolean invariant, String otherwise) {
        if (!invariant && violation == null) {
            violation = otherwise;
            note("BROKEN: " + otherwise);
        }
    }

    void note(String line) {
        story.add(nanos / 1_000_000 + " ms: " + line);
    }

    List<String> story() {
        return story;
    }
}
