package dev.atoll.shard.worlds;

import com.google.protobuf.Empty;
import dev.atoll.common.loop.Futures;
import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;

/**
 * Spreads the work of worlds over ticks. A tick gets at most one budget's worth of heavy steps, which the engine does
 * in one piece, and then one of work that can be sliced, or more on a shard that has time to spare. The oldest work
 * goes first, but work that outlasts a tick goes to the back, so that a large paste does not hold up small worlds.
 */
final class Pacer {
    private static final Duration BUDGET = Duration.ofMillis(5);

    /** What sliced work may take of a tick that is otherwise idle. */
    private static final Duration WHEN_IDLE = Duration.ofMillis(20);

    /** What is left after a slice. */
    enum Progress {
        MORE,
        /** More, but not before the next tick. */
        WAITING,
        DONE
    }

    private record Job(Supplier<Progress> slice, CompletableFuture<Empty> done) {}

    private final InstantSource clock;
    private final DoubleSupplier usage;
    private final Deque<Job> heavy = new ArrayDeque<>();
    private final Deque<Job> sliced = new ArrayDeque<>();

    /** {@code usage} is how much of its recent ticks the shard has needed, from 0 to 1. */
    Pacer(InstantSource clock, DoubleSupplier usage) {
        this.usage = usage;
        this.clock = clock;
    }

    CompletableFuture<Empty> heavy(Runnable step) {
        return add(heavy, () -> {
            step.run();
            return Progress.DONE;
        });
    }

    CompletableFuture<Empty> inSlices(Supplier<Progress> slice) {
        return add(sliced, slice);
    }

    /** A slice for each item. */
    <T> CompletableFuture<Empty> forEach(List<T> items, Consumer<T> action) {
        Iterator<T> left = items.iterator();
        return items.isEmpty()
                ? Futures.done()
                : inSlices(() -> {
                    action.accept(left.next());
                    return left.hasNext() ? Progress.MORE : Progress.DONE;
                });
    }

    void tick() {
        if (!heavy.isEmpty()) {
            work(heavy, BUDGET.toNanos());
        }
        if (!sliced.isEmpty()) {
            work(sliced, Math.max(BUDGET.toNanos(), Math.round(WHEN_IDLE.toNanos() * (1 - usage.getAsDouble()))));
        }
    }

    private void work(Deque<Job> jobs, long budgetNanos) {
        Instant end = clock.instant().plusNanos(budgetNanos);
        List<Job> waiting = new ArrayList<>();
        do {
            Job job = jobs.removeFirst();
            try {
                switch (job.slice().get()) {
                    case MORE -> {
                        if (clock.instant().isBefore(end)) {
                            jobs.addFirst(job);
                        } else {
                            waiting.add(job);
                        }
                    }
                    case WAITING -> waiting.add(job);
                    case DONE -> job.done().complete(Empty.getDefaultInstance());
                }
            } catch (RuntimeException | LinkageError e) {
                job.done().completeExceptionally(e);
            }
        } while (!jobs.isEmpty() && clock.instant().isBefore(end));
        jobs.addAll(waiting);
    }

    private static CompletableFuture<Empty> add(Deque<Job> jobs, Supplier<Progress> slice) {
        Job job = new Job(slice, new CompletableFuture<>());
        jobs.add(job);
        return job.done();
    }
}
