package dev.atoll.common.loop;

import dev.atoll.common.Refusal;
import java.time.Duration;
import java.time.Instant;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;

/** Runs tasks one at a time, in order, and tells the time. */
public interface Loop extends Executor {
    Instant now();

    Timer after(Duration delay, Runnable task);

    /** First runs after one period. */
    Timer every(Duration period, Runnable task);

    /** For jitter and made-up names, never for secrets. A simulation seeds it. */
    default RandomGenerator random() {
        return ThreadLocalRandom.current();
    }

    /** A task that is yet to run. */
    @FunctionalInterface
    interface Timer {
        void cancel();
    }

    /** Fails the future as timed out unless it completes in time, and returns it. */
    default <T> CompletableFuture<T> within(Duration limit, CompletableFuture<T> future, Supplier<String> reason) {
        Timer timer = after(limit, () -> future.completeExceptionally(Refusal.timedOut(reason.get())));
        future.whenComplete((value, failure) -> timer.cancel());
        return future;
    }
}
