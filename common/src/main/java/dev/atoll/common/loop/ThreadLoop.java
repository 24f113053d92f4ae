package dev.atoll.common.loop;

import java.time.Duration;
import java.time.Instant;
import java.util.concurrent.Future;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** A loop on a thread of its own. Once closed it drops what it is given, so late callbacks are harmless. */
public final class ThreadLoop implements Loop, AutoCloseable {
    private final ScheduledExecutorService executor;
    private final Consumer<Throwable> faults;
    private final SteadyClock clock = new SteadyClock();

    /** What a task throws goes to {@code faults}, and the loop goes on. */
    public ThreadLoop(String name, Consumer<Throwable> faults) {
        this(threadNamed(name), faults);
    }

    /** On an executor that has one thread, and that drops its timers when it is shut down. */
    public ThreadLoop(ScheduledExecutorService executor, Consumer<Throwable> faults) {
        this.executor = executor;
        this.faults = faults;
    }

    @Override
    public Instant now() {
        return clock.instant();
    }

    @Override
    public void execute(Runnable task) {
        try {
            executor.execute(guarded(task));
        } catch (RejectedExecutionException closed) {
            // Dropped, as promised.
        }
    }

    @Override
    public Timer after(Duration delay, Runnable task) {
        return timer(() -> executor.schedule(guarded(task), delay.toNanos(), TimeUnit.NANOSECONDS));
    }

    @Override
    public Timer every(Duration period, Runnable task) {
        long nanos = period.toNanos();
        return timer(() -> executor.scheduleWithFixedDelay(guarded(task), nanos, nanos, TimeUnit.NANOSECONDS));
    }

    /** Lets the tasks that are already due run, and cancels the timers. Does not wait. */
    @Override
    public void close() {
        executor.shutdown();
    }

    /** Closes the loop and waits, no longer than the limit, for its last task. */
    public void closeAndWait(Duration limit) {
        close();
        try {
            executor.awaitTermination(limit.toMillis(), TimeUnit.MILLISECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private static ScheduledExecutorService threadNamed(String name) {
        ScheduledThreadPoolExecutor executor = new ScheduledThreadPoolExecutor(1, task -> {
            Thread thread = new Thread(task, name);
            thread.setDaemon(true);
            return thread;
        });
        executor.setRemoveOnCancelPolicy(true);
        executor.setExecuteExistingDelayedTasksAfterShutdownPolicy(false);
        return executor;
    }

    private static Timer timer(Supplier<Future<?>> schedule) {
        try {
            Future<?> scheduled = schedule.get();
            return () -> scheduled.cancel(false);
        } catch (RejectedExecutionException closed) {
            return () -> {};
        }
    }

    private Runnable guarded(Runnable task) {
        return () -> {
            try {
                task.run();
            } catch (RuntimeException | LinkageError | AssertionError e) {
                faults.accept(e);
            }
        };
    }
}
