package dev.atoll.shard.engine;

import static org.assertj.core.api.Assertions.assertThat;

import dev.atoll.common.Log;
import dev.atoll.common.loop.Loop;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class GameLoopTest {
    private final List<String> ran = new ArrayList<>();
    private Instant now = Instant.EPOCH;
    private final GameLoop loop =
            new GameLoop(() -> now, Log.of(line -> {}, line -> {}, (line, cause) -> ran.add(cause.getMessage())));

    @Test
    void workBeyondTheBudgetWaitsForTheNextTick() {
        for (String task : List.of("a", "b", "c")) {
            loop.execute(() -> {
                ran.add(task);
                now = now.plusMillis(3);
            });
        }
        loop.everyTick(() -> ran.add("end"));

        loop.tick();
        loop.tick();

        assertThat(ran).containsExactly("a", "b", "end", "c", "end");
    }

    @Test
    void aReplyThatArrivedDuringAStallBeatsItsTimeOut() {
        Loop.Timer timeOut = loop.after(Duration.ofSeconds(1), () -> ran.add("timed out"));
        loop.execute(timeOut::cancel);
        now = now.plusSeconds(5);

        loop.tick();

        assertThat(ran).isEmpty();
    }

    @Test
    void timersOfOnePeriodFallInDifferentTicks() {
        List.of("a", "b").forEach(name -> loop.every(Duration.ofSeconds(1), () -> ran.add(name + now.toEpochMilli())));

        for (int tick = 0; tick < 41; tick++) {
            now = now.plusMillis(50);
            loop.tick();
        }

        assertThat(ran).containsExactly("a1000", "b1050", "a2000", "b2050");
    }

    @Test
    void aTaskThatThrowsStopsNeitherItsTimerNorTheOthers() {
        loop.every(Duration.ofSeconds(1), () -> {
            throw new IllegalStateException("broken");
        });
        loop.after(Duration.ofSeconds(1), () -> ran.add("other"));

        for (int second = 0; second < 2; second++) {
            now = now.plusSeconds(1);
            loop.tick();
        }

        assertThat(ran).containsExactly("broken", "other", "broken");
    }
}
