package dev.atoll.coordinator.local.supervisor;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GameVersionsTest {
    @ParameterizedTest
    @CsvSource({
        "1.1.0, 1.26.40, 26.45, 1.8.0, 1.26.40",
        "1.20.40, 1.20.40, 26.45, 1.20.40, 1.20.40",
        "1.16.0, 1.26.40, 26.30, 1.16.0, 1.26.30",
        "1.16.0, 26.40, 1.21.100, 1.16.0, 1.21.100",
        "1.16.0, 1.26.40, '', 1.16.0, 1.26.40"
    })
    void playersMustSuitBothTheProxyAndTheShard(String min, String max, String proxy, String oldest, String newest) {
        assertThat(new GameVersions(min, max).throughProxy(proxy)).isEqualTo(new GameVersions(oldest, newest));
    }
}
