package dev.atoll.shard.matches;

import dev.atoll.api.Registration;
import java.util.Comparator;
import java.util.TreeSet;

/** Tasks that are due after some ticks, in the order of setting. Nothing outside it refers to them. */
final class Timers {
    private final class Timer implements Registration {
        private final long order = timersSet++;
        private final int period;
        private final Runnable task;
        private long due;

        Timer(int period, Runnable task) {
            this.period = period;
            this.task = task;
        }

        @Override
        public void cancel() {
            pending.remove(this);
        }
    }

    private final TreeSet<Timer> pending =
            new TreeSet<>(Comparator.<Timer>comparingLong(timer -> timer.due).thenComparingLong(timer -> timer.order));
    private long now;
    private long timersSet;

    Registration set(int ticks, boolean repeating, Runnable task) {
        if (ticks < 1) {
            throw new IllegalArgumentException("a timer needs at least 1 tick, not " + ticks);
        }
        Timer timer = new Timer(repeating ? ticks : 0, task);
        timer.due = now + ticks;
        pending.add(timer);
        return timer;
    }

    void tick() {
        now++;
        while (!pending.isEmpty() && pending.first().due <= now) {
            Timer timer = pending.first();
            pending.remove(timer);
            if (timer.period > 0) {
                timer.due += timer.period;
                pending.add(timer);
            }
            timer.task.run();
        }
    }

    void clear() {
        pending.clear();
    }
}
