package dev.atoll.shard.ingame;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.Instant;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class RateLimitTest {
    private final RateLimit limit = new RateLimit(3, Duration.ofSeconds(1));

    @Test
    void letsABurstThroughThenOneAnIntervalAndSavesUpNoMoreThanABurst() {
        assertThat(admittedOfTen(0)).isEqualTo(3);
        assertThat(admittedOfTen(999)).isZero();
        assertThat(admittedOfTen(1000)).isOne();
        assertThat(admittedOfTen(60_000)).isEqualTo(3);
    }

    private long admittedOfTen(long millis) {
        return IntStream.range(0, 10)
                .filter(attempt -> limit.admit(Instant.ofEpochMilli(millis)))
                .count();
    }
}
