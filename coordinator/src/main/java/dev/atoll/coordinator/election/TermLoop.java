package dev.atoll.coordinator.election;

import dev.atoll.common.loop.Loop;
import java.time.Duration;
import java.time.Instant;
import java.util.HashSet;
import java.util.Set;
import java.util.random.RandomGenerator;

/** The coordinator's loop for the length of one term. */
final class TermLoop implements Loop {
    private final Loop loop;
    private final Set<Timer> repeating = new HashSet<>();
    private boolean ended;

    TermLoop(Loop loop) {
        this.loop = loop;
    }

    @Override
    public Instant now() {
        return loop.now();
    }

    @Override
    public RandomGenerator random() {
        return loop.random();
    }

    @Override
    public void execute(Runnable task) {
        loop.execute(duringTerm(task));
    }

    @Override
    public Timer after(Duration delay, Runnable task) {
        return loop.after(delay, duringTerm(task));
    }

    @Override
    public Timer every(Duration period, Runnable task) {
        if (ended) {
            return () -> {};
        }
        Timer timer = loop.every(period, task);
        repeating.add(timer);
        return () -> {
            timer.cancel();
            repeating.remove(timer);
        };
    }

    void end() {
        ended = true;
        repeating.forEach(Timer::cancel);
    }

    private Runnable duringTerm(Runnable task) {
        return () -> {
            if (!ended) {
                task.run();
            }
        };
    }
}
