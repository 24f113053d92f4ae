package dev.atoll.common.config;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.atoll.common.Refusal;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DataFormatTest {
    @TempDir
    Path folder;

    @Test
    void aFolderWithNoMarkIsMarkedAndOpensAgain() {
        DataFormat.claim(folder);
        DataFormat.claim(folder);

        assertThat(folder.resolve("format")).hasContent("1");
    }

    @Test
    void aDraftThatACrashLeftDoesNotEndUpInTheMark() throws IOException {
        Files.writeString(folder.resolve("format.new"), "\0\0\0\0");

        DataFormat.claim(folder);

        assertThat(folder.resolve("format")).hasContent("1");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"2 | has format 2, but this release reads format 1", "two | should hold the number"})
    void anotherFormatIsRefusedAndLeftAsItWas(String mark, String complaint) throws IOException {
        Path file = Files.writeString(folder.resolve("format"), mark);

        assertThatThrownBy(() -> DataFormat.claim(folder))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining(complaint);
        assertThat(file).hasContent(mark);
    }
}
