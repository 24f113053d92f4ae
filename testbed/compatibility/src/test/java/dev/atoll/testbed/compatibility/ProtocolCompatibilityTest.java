package dev.atoll.testbed.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** By buf's strictest rules, which protect generated code as well as the wire and JSON. */
class ProtocolCompatibilityTest {
    private static final Path PROTOS = Releases.ROOT.resolve("proto/src/main/protobuf");
    private static final String RECORDED = "protos";

    private record Result(int exit, String output) {}

    @ParameterizedTest
    @MethodSource("dev.atoll.testbed.compatibility.Releases#all")
    void theProtosKeepWhatWasReleased(Path release) throws IOException {
        assertThat(breaks(PROTOS, release)).isEqualTo(new Result(0, ""));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "int64 timeout_millis = 2; | int64 timeout_millis = 9; | was deleted",
                "int64 timeout_millis = 2; | string timeout_millis = 2; | changed type",
                "int64 timeout_millis = 2; | int64 patience = 2; | changed name",
                "rpc LinkProxy | rpc AttachProxy | RPC \"LinkProxy\"",
            })
    void aBreakIsNamed(String before, String after, String complaint, @TempDir Path changed) throws IOException {
        Path folder = Files.createDirectories(changed.resolve("atoll/v1"));
        try (Stream<Path> files = Files.list(PROTOS.resolve("atoll/v1"))) {
            for (Path file : files.toList()) {
                Files.writeString(
                        folder.resolve(file.getFileName()),
                        Files.readString(file).replace(before, after));
            }
        }

        Result result = breaks(changed, Releases.all().get(0));

        assertThat(result.exit()).isNotZero();
        assertThat(result.output()).contains("link.proto", complaint);
    }

    @Test
    @EnabledIfSystemProperty(named = Releases.RECORD, matches = ".+", disabledReason = "records a new release")
    void record() throws IOException {
        assertThat(Releases.record(PROTOS, RECORDED)).isNotEmptyDirectory();
    }

    private static Result breaks(Path protos, Path release) throws IOException {
        return buf(
                protos,
                "breaking",
                "--against",
                release.resolve(RECORDED).toString(),
                "--config",
                "{\"version\":\"v2\",\"breaking\":{\"use\":[\"FILE\"]}}");
    }

    private static Result buf(Path folder, String... arguments) throws IOException {
        Path buf = Releases.ROOT.resolve("testbed/compatibility/node_modules/@bufbuild/buf/bin/buf");
        List<String> command = new ArrayList<>(List.of("node", buf.toString()));
        command.addAll(List.of(arguments));
        Process process = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        return new Result(process.onExit().join().exitValue(), output);
    }
}
