package dev.atoll.testbed.bench.measure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;

class OpenLoopTest {
    private static final long MILLI = 1_000_000;

    private long now;
    private int sent;

    private final OpenLoop everyTenMillis = new OpenLoop(
            new Time() {
                @Override
                public long nanos() {
                    return now;
                }

                @Override
                public void waitUntil(long due) {
                    now = Math.max(now, due);
                }
            },
            () -> 10 * MILLI);

    /** Timed from when each was sent, all but one would have taken 1 ms. */
    @Test
    void aStallCountsAgainstEveryRequestThatItHeldUp() {
        Latencies latencies = new Latencies();

        everyTenMillis.run(
                1000,
                () -> {
                    now += ++sent == 100 ? 901 * MILLI : MILLI;
                    return CompletableFuture.completedFuture(true);
                },
                latencies);

        // The queue drains by 9 ms a request, so the slowest hundred took 901, 892, ... 10 ms.
        assertThat(latencies.count()).isEqualTo(1000);
        assertThat(latencies.medianMillis()).isCloseTo(1, withinPercentage(0.2));
        assertThat(latencies.millisAt(95)).isCloseTo(451, withinPercentage(0.2));
        assertThat(latencies.millisAt(99)).isCloseTo(811, withinPercentage(0.2));
        assertThat(latencies.millisAt(100)).isCloseTo(901, withinPercentage(0.2));
    }

    @Test
    void aFailedRequestFailsTheMeasurement() {
        assertThatThrownBy(() -> everyTenMillis.run(
                        3, () -> CompletableFuture.failedFuture(new IllegalStateException("refused")), new Latencies()))
                .hasRootCauseMessage("refused");
    }
}
