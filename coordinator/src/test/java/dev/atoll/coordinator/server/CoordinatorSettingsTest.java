package dev.atoll.coordinator.server;

import static org.assertj.core.api.Assertions.assertThat;

import dev.atoll.common.Address;
import dev.atoll.coordinator.testing.TestNetwork;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class CoordinatorSettingsTest {
    private static final String TOKENS =
            "tokens: {admin: aaaaaaaaaaaaaaaa, shard: ssssssssssssssss, proxy: pppppppppppppppp}";

    @TempDir
    Path folder;

    static Stream<Arguments> mistakes() {
        return Stream.of(
                Arguments.of("redis: redis://localhost", "'tokens' is missing"),
                Arguments.of(
                        "redis: redis://localhost\n" + TOKENS.replace("pppppppppppppppp", "aaaaaaaaaaaaaaaa"),
                        ":2: tokens.proxy: each role needs a token of its own"),
                Arguments.of(
                        "redis: redis://localhost\n" + TOKENS.replace("ssssssssssssssss", "hunter2"),
                        "tokens.shard: a token is 16 to 512"),
                Arguments.of("redis: 'rds://:hunter2@local host'\n" + TOKENS, ":1: redis: expected a URI"),
                Arguments.of("listen: 7420\nredis: redis://localhost\n" + TOKENS, "'7420' is not an address"),
                Arguments.of("lissen: a:1", "unknown key 'lissen'"));
    }

    @ParameterizedTest
    @MethodSource("mistakes")
    void aMistakeIsNamedWithoutRepeatingASecret(String config, String cause) throws IOException {
        Path file = Files.writeString(folder.resolve("config.yml"), config);

        var result = TestNetwork.cli(Map.of(), "coordinator", "--config", file.toString());

        assertThat(result.exit()).isEqualTo(2);
        assertThat(result.err()).contains(file.toString(), cause).doesNotContain("hunter2");
    }

    @Test
    void itListensOnLoopbackUnlessToldOtherwise() throws IOException {
        Path file = Files.writeString(folder.resolve("config.yml"), "redis: redis://localhost\n" + TOKENS);

        assertThat(CoordinatorSettings.read(file).listen()).isEqualTo(new Address("127.0.0.1", 7420));
    }
}
