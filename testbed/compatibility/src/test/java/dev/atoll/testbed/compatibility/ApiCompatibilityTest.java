package dev.atoll.testbed.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class ApiCompatibilityTest {
    private static final Path CLASSES = Releases.ROOT.resolve("shard-plugin/api/target/classes");
    private static final String JAR = "api.jar";

    @TempDir
    Path scratch;

    @ParameterizedTest
    @MethodSource("dev.atoll.testbed.compatibility.Releases#all")
    void theApiKeepsWhatWasReleased(Path release) throws IOException {
        assertThat(ApiBreaks.between(release.resolve(JAR), ApiBreaks.pack(CLASSES, scratch.resolve(JAR))))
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
        assertThat(ApiBreaks.pack(CLASSES, Releases.newFile(JAR))).isNotEmptyFile();
    }

    private Path build(String name, String members) throws IOException {
        Path folder = Files.createDirectories(scratch.resolve(name));
        Path source = Files.writeString(folder.resolve("Rules.java"), "public interface Rules { " + members + " }");
        assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, "-proc:none", source.toString()))
                .isZero();
        return ApiBreaks.pack(folder, scratch.resolve(name + ".jar"));
    }
}
