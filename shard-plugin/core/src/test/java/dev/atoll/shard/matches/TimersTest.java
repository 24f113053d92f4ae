package dev.atoll.shard.matches;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.atoll.api.Registration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class TimersTest {
    private final Timers timers = new Timers();
    private final List<String> ran = new ArrayList<>();

    @Test
    void runInTheOrderOfSettingUntilCancelled() {
        Registration repeating = timers.set(2, true, () -> ran.add("every"));
        timers.set(4, false, () -> ran.add("once"));
        timers.set(5, false, repeating::cancel);

        IntStream.range(0, 9).forEach(tick -> timers.tick());

        assertThat(ran).containsExactly("every", "every", "once");
    }

    @Test
    void oneThatEndsTheMatchStopsThoseDueInTheSameTick() {
        timers.set(1, true, () -> {
            ran.add("first");
            timers.clear();
        });
        timers.set(1, false, () -> ran.add("second"));

        timers.tick();
        timers.tick();

        assertThat(ran).containsExactly("first");
    }

    @Test
    void oneThatWouldNeverLetTheTickEndIsRefused() {
        assertThatThrownBy(() -> timers.set(0, true, () -> {})).hasMessageContaining("at least 1 tick");
    }
}
