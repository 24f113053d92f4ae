package dev.atoll.coordinator.simulation;

import dev.atoll.common.Log;
import dev.atoll.common.loop.Loop;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.Queue;
import java.util.SplittableRandom;

/** One run of one process, as a loop on virtual time. */
final class Node implements Loop, Log {
    private final Timeline time;
    private final String name;
    private final SplittableRandom random;
    private final Queue<Runnable> held = new ArrayDeque<>();
    private boolean dead;
    private int hangs;
    private int freezes;

    Node(Timeline time, String name) {
        this.time = time;
        this.name = name;
        this.random = time.random().split();
    }

    String name() {
        return name;
    }

    boolean dead() {
        return dead;
    }

    /** Whether its sockets have stopped too, which in a mere hang they have not. */
    boolean frozen() {
        return freezes > 0;
    }

    void kill() {
        dead = true;
    }

    void hang(Duration length) {
        hangs++;
        time.after(length, () -> {
            hangs--;
            while (hangs == 0 && !held.isEmpty()) {
                run(held.poll());
            }
        });
    }

    void freeze(Duration length) {
        freezes++;
        time.after(length, () -> freezes--);
        hang(length);
    }

    @Override
    public Instant now() {
        return time.now();
    }

    @Override
    public SplittableRandom random() {
        return random;
    }

    @Override
    public void execute(Runnable task) {
        time.at(time.nanos(), () -> run(task));
    }

    @Override
    public Timer after(Duration delay, Runnable task) {
        return new Alarm(task, null).set(delay);
    }

    @Override
    public Timer every(Duration period, Runnable task) {
        return new Alarm(task, period).set(period);
    }

    @Override
    public void info(String message) {
        time.note(name + ": " + message);
    }

    @Override
    public void warn(String message) {
        info(message);
    }

    @Override
    public void error(String message, Throwable cause) {
        time.require(false, name + " logged an error: " + message + ": " + cause);
    }

    private void run(Runnable task) {
        if (dead) {
            return;
        }
        if (hangs > 0) {
            held.add(task);
        } else {
            task.run();
        }
    }

    private final class Alarm implements Timer {
        private final Runnable task;
        private final Duration period;
        private final Runnable due = () -> run(this::ring);
        private boolean cancelled;

        Alarm(Runnable task, Duration period) {
            this.task = task;
            this.period = period;
        }

        Alarm set(Duration delay) {
            time.after(delay, due);
            return this;
        }

        @Override
        public void cancel() {
            cancelled = true;
        }

        private void ring() {
            if (!cancelled) {
                task.run();
                if (period != null) {
                    set(period);
                }
            }
        }
    }
}
