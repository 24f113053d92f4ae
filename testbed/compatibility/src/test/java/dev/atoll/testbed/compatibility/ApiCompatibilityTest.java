package dev.atoll.testbed.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class ApiCompatibilityTest {
    private static final Path CLASSES = Releases.ROOT.resolve("shard-plugin/api/target/classes");
    private static final Path SOURCES = Releases.ROOT.resolve("shard-plugin/api/src/main/java");
    private static final String RECORDED = "api";

    @TempDir
    Path scratch;

    @ParameterizedTest
    @MethodSource("dev.atoll.testbed.compatibility.Releases#all")
    void theApiKeepsWhatWasReleased(Path release) throws IOException {
        assertThat(ApiBreaks.between(
                        compile(release.resolve(RECORDED), "released"),
                        ApiBreaks.pack(CLASSES, scratch.resolve("today.jar"))))
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "int score(); void end(); | int score(); | end()",
                "int score(); | long score(); | score()",
                "int score(); | int score(); void start(); | start()",
                "java.util.List<String> names(); | java.util.List<Integer> names(); | names()",
            })
    void aBreakIsNamed(String before, String after, String member) throws IOException {
        assertThat(ApiBreaks.between(build("before", before), build("after", after)))
                .hasValueSatisfying(report -> assertThat(report).contains(member));
    }

    @Test
    void anAdditionIsNoBreak() throws IOException {
        assertThat(ApiBreaks.between(
                        build("before", "int score();"), build("after", "int score(); static void help() {}")))
                .isEmpty();
    }

    @Test
    @EnabledIfSystemProperty(named = Releases.RECORD, matches = ".+", disabledReason = "records a new release")
    void record() throws IOException {
        assertThat(Releases.record(SOURCES, RECORDED)).isNotEmptyDirectory();
    }

    private Path build(String name, String members) throws IOException {
        Path folder = Files.createDirectories(scratch.resolve(name));
        Files.writeString(folder.resolve("Rules.java"), "public interface Rules { " + members + " }");
        return compile(folder, name);
    }

    private Path compile(Path sources, String name) throws IOException {
        Path classes = Files.createDirectories(scratch.resolve(name + "-classes"));
        List<String> arguments = new ArrayList<>(List.of("-proc:none", "-encoding", "UTF-8", "-d", classes.toString()));
        try (Stream<Path> files = Files.walk(sources)) {
            files.map(Path::toString).filter(file -> file.endsWith(".java")).forEach(arguments::add);
        }
        assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, arguments.toArray(String[]::new)))
                .isZero();
        return ApiBreaks.pack(classes, scratch.resolve(name + ".jar"));
    }
}
