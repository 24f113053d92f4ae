package dev.atoll.shard.engine;

import static java.util.Objects.requireNonNull;

import dev.atoll.common.Log;
import dev.atoll.common.loop.Loop;
import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.jspecify.annotations.Nullable;

/** The game thread as a loop. Any thread may hand it a task; timers are set on the game thread alone. */
public final class GameLoop implements Loop {
    /** A task is never cut short, so one that runs longer has the rest of the tick to itself. */
    private static final Duration BUDGET = Duration.ofMillis(5);

    private static final long TICK_MILLIS = 50;

    private static final class Scheduled implements Comparable<Scheduled> {
        private final Instant due;
        private final long order;
        private @Nullable Runnable task;

        Scheduled(Instant due, long order, Runnable task) {
            this.due = due;
            this.order = order;
            this.task = task;
        }

        @Override
        public int compareTo(Scheduled other) {
            int byTime = due.compareTo(other.due);
            return byTime != 0 ? byTime : Long.compare(order, other.order);
        }
    }

    private final InstantSource clock;
    private final Log log;
    private final Queue<Runnable> tasks = new ConcurrentLinkedQueue<>();
    private final TreeSet<Scheduled> timers = new TreeSet<>();
    private final List<Runnable> nextTick = new ArrayList<>();
    private final List<Runnable> everyTick = new ArrayList<>();
    private long timersSet;
    private int repeatingSet;

    public GameLoop(InstantSource clock, Log log) {
        this.clock = clock;
        this.log = log;
    }

    @Override
    public Instant now() {
        return clock.instant();
    }

    @Override
    public void execute(Runnable task) {
        tasks.add(task);
    }

    @Override
    public Timer after(Duration delay, Runnable task) {
        Scheduled timer = new Scheduled(now().plus(delay), timersSet++, task);
        timers.add(timer);
        return () -> {
            timers.remove(timer);
            timer.task = null;
        };
    }

    /** Each first runs up to a second later than asked, so that those of one period do not all fall in one tick. */
    @Override
    public Timer every(Duration period, Runnable task) {
        Duration stagger =
                Duration.ofMillis(repeatingSet++ * TICK_MILLIS % Math.min(1000, Math.max(1, period.toMillis())));
        class Repeating implements Timer {
            private Timer next = after(period.plus(stagger), this::fire);

            private void fire() {
                next = after(period, this::fire);
                task.run();
            }

            @Override
            public void cancel() {
                next.cancel();
            }
        }
        return new Repeating();
    }

    /** Runs the task once the engine has had a tick of its own. For long work that is done a slice at a time. */
    public void nextTick(Runnable task) {
        nextTick.add(task);
    }

    /** Runs the task at the end of every tick's work, whatever is left of the budget. */
    public void everyTick(Runnable task) {
        everyTick.add(task);
    }

    /** Called by the engine once a tick. */
    public void tick() {
        Instant start = now();
        tasks.addAll(nextTick);
        nextTick.clear();
        while (!timers.isEmpty() && !timers.first().due.isAfter(start)) {
            Scheduled timer = requireNonNull(timers.pollFirst());
            // Queued behind what has already arrived, so that a reply is seen before its time-out.
            tasks.add(() -> Optional.ofNullable(timer.task).ifPresent(Runnable::run));
        }
        Instant end = start.plus(BUDGET);
        for (Runnable task = tasks.poll(); task != null; task = now().isBefore(end) ? tasks.poll() : null) {
            run(task);
        }
        everyTick.forEach(this::run);
    }

    private void run(Runnable task) {
        try {
            task.run();
        } catch (RuntimeException | LinkageError e) {
            log.error("A task on the game thread failed", e);
        }
    }
}
