package dev.atoll.shard.worlds;

import static org.assertj.core.api.Assertions.assertThat;

import dev.atoll.shard.worlds.Pacer.Progress;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PacerTest {
    private Instant now = Instant.EPOCH;
    private double usage = 1;
    private final Pacer pacer = new Pacer(() -> now, () -> usage);
    private final List<String> ran = new ArrayList<>();

    @Test
    void aTickTakesOneSlowLoadAndOneBudgetOfSlices() {
        List.of("load 1", "load 2").forEach(load -> pacer.heavy(() -> run(load, 20)));
        var pasted = pacer.forEach(List.of("a", "b", "c"), slice -> run(slice, 3));

        pacer.tick();
        assertThat(ran).containsExactly("load 1", "a", "b");
        pacer.tick();

        assertThat(ran).endsWith("load 2", "c");
        assertThat(pasted).isCompleted();
    }

    @ParameterizedTest
    @CsvSource({"0, 20", "0.5, 10", "0.9, 5"})
    void aShardWithTimeToSpareGivesSlicesMoreOfATick(double used, int millis) {
        usage = used;
        pacer.forEach(Collections.nCopies(50, "slice"), slice -> run(slice, 1));

        pacer.tick();

        assertThat(ran).hasSize(millis);
    }

    @Test
    void workThatWaitsOrFailsDoesNotHoldUpTheRest() {
        pacer.inSlices(() -> {
            run("waits", 0);
            return Progress.WAITING;
        });
        var failed = pacer.inSlices(() -> {
            throw new IllegalStateException();
        });
        pacer.forEach(List.of("next"), slice -> run(slice, 0));

        pacer.tick();

        assertThat(ran).containsExactly("waits", "next");
        assertThat(failed).isCompletedExceptionally();
    }

    @Test
    void longWorkTakesTurnsWithShortWork() {
        pacer.forEach(List.of("long 1", "long 2"), slice -> run(slice, 5));
        pacer.forEach(List.of("short"), slice -> run(slice, 1));

        pacer.tick();
        pacer.tick();

        assertThat(ran).containsExactly("long 1", "short", "long 2");
    }

    private void run(String step, int millis) {
        ran.add(step);
        now = now.plusMillis(millis);
    }
}
