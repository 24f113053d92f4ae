package dev.atoll.shard.playerdata;

import dev.atoll.common.loop.Loop;
import java.time.Duration;
import java.util.IdentityHashMap;
import java.util.Optional;
import java.util.function.Consumer;

/** Gives each player a turn once an interval, at a moment of their own, so that no tick has to save them all. */
final class SaveTurns<T> {
    /** As many as the default interval has ticks. */
    private static final int MOMENTS = 100;

    private final Loop loop;
    private final long intervalMillis;
    private final Consumer<T> due;
    private final IdentityHashMap<T, Loop.Timer> timers = new IdentityHashMap<>();
    private int nextMoment;

    SaveTurns(Loop loop, Duration interval, Consumer<T> due) {
        this.loop = loop;
        this.intervalMillis = Math.max(1, interval.toMillis());
        this.due = due;
    }

    /** The first turn comes within one interval. */
    void add(T player) {
        await(player, intervalMillis * nextMoment / MOMENTS);
        nextMoment = (nextMoment + 1) % MOMENTS;
    }

    void remove(T player) {
        Optional.ofNullable(timers.remove(player)).ifPresent(Loop.Timer::cancel);
    }

    private void await(T player, long moment) {
        long delay = intervalMillis - Math.floorMod(loop.now().toEpochMilli() - moment, intervalMillis);
        timers.put(player, loop.after(Duration.ofMillis(delay), () -> {
            await(player, moment);
            due.accept(player);
        }));
    }
}
