package dev.atoll.proxy;

import dev.atoll.common.Log;
import dev.atoll.common.loop.Loop;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** A loop whose time passes when the test says so, and on which nothing is to go wrong. */
final class ManualLoop implements Loop, Log {
    private record Due(Instant at, Runnable task) {}

    private final List<Due> timers = new ArrayList<>();
    private Instant now = Instant.EPOCH;

    void pass(Duration time) {
        Instant end = now.plus(time);
        for (Optional<Due> due = next(end); due.isPresent(); due = next(end)) {
            timers.remove(due.get());
            now = due.get().at();
            due.get().task().run();
        }
        now = end;
    }

    private Optional<Due> next(Instant end) {
        return timers.stream().filter(due -> !due.at().isAfter(end)).min(Comparator.comparing(Due::at));
    }

    @Override
    public Instant now() {
        return now;
    }

    @Override
    public void execute(Runnable task) {
        task.run();
    }

    @Override
    public Timer after(Duration delay, Runnable task) {
        Due due = new Due(now.plus(delay), task);
        timers.add(due);
        return () -> timers.remove(due);
    }

    @Override
    public Timer every(Duration period, Runnable task) {
        after(period, () -> {
            task.run();
            every(period, task);
        });
        return () -> {
            throw new UnsupportedOperationException();
        };
    }

    @Override
    public void info(String message) {}

    @Override
    public void warn(String message) {
        throw new AssertionError(message);
    }

    @Override
    public void error(String message, Throwable cause) {
        throw new AssertionError(message, cause);
    }
}
