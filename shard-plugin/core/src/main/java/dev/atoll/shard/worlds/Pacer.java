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
import java.util.function.Supplier;

/**
 * Spreads the work of worlds over ticks. A tick gets at most one budget's worth of heavy steps, which the engine does
 * in one piece, and then one of work that can be sliced. The oldest work goes first, but work that outlasts a tick goes
 * to the back, so that a large paste does not hold up small worlds.
 */
final class Pacer {
    private static final Duration BUDGET = Duration.ofMillis(5);

    /** What is left after a slice. */
    enum Progress {
        MORE,
        /** More, but not before the next tick. */
        WAITING,
        DONE
    }

    private record Job(Supplier<Progress> slice, CompletableFuture<Empty> done) {}

    private final InstantSource clock;
    private final Deque<Job> heavy = new ArrayDeque<>();
    private final Deque<Job> sliced = new ArrayDeque<>();

    Pacer(InstantSource clock) {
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
        work(heavy);
        work(sliced);
    }

    private void work(Deque<Job> jobs) {
        if (jobs.isEmpty()) {
            return;
        }
        Instant end = clock.instant().plus(BUDGET);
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
