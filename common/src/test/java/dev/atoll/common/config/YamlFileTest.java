package dev.atoll.common.config;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class YamlFileTest {
    private static final String TEXT = "name: café\nMax_Players: 8\n";

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "UTF-8,false",
        "UTF-8,true",
        "UTF-16LE,true",
        "UTF-16LE,false",
        "UTF-16BE,true",
        "UTF-16BE,false",
        "UTF-32LE,true",
        "UTF-32BE,true"
    })
    void aFileReadsTheSameHoweverItWasSaved(String charset, boolean marked) throws IOException {
        byte[] bytes = ((marked ? "\uFEFF" : "") + TEXT.replace("\n", "\r\n")).getBytes(charset);

        Section section =
                YamlFile.read(Files.write(folder.resolve("a.yml"), bytes)).only("name", "max-players");

        assertThat(section.require("name").text()).isEqualTo("café");
        assertThat(section.require("max-players").integer(1, 10)).isEqualTo(8);
    }

    @Test
    void aLegacyCodePageIsNamedRatherThanGuessed() throws IOException {
        Path file = Files.write(folder.resolve("a.yml"), ("a: 1\n" + TEXT).getBytes(StandardCharsets.ISO_8859_1));

        assertThatThrownBy(() -> YamlFile.read(file)).hasMessage(file + ":2: not valid UTF-8; save the file as UTF-8");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "size: 11 | a.yml:1: size: expected a whole number from 1 to 10, not '11'",
                "size: [1] | a.yml:1: size: expected a single value, not a list",
                "size: 1~SIZE: 2 | a.yml:2: 'SIZE' is given twice",
                "size: 1~colour: red | a.yml:2: unknown key 'colour'; the keys here are size",
                "size:~>a: 1 | a.yml:2: indented with a tab; YAML takes only spaces",
                "size: | a.yml:1: 'size' is missing",
                "size: 1~---~size: 2 | a.yml:3: a second document starts here, but this file takes only one",
                "just words | a.yml:1: expected keys with values, as in 'key: value'"
            })
    void aMistakeIsNamedWithItsLine(String text, String message) {
        String yaml = text.replace('~', '\n').replace('>', '\t');

        assertThatThrownBy(() -> YamlFile.parse("a.yml", yaml)
                        .only("size")
                        .require("size")
                        .integer(1, 10))
                .hasMessage(message);
    }

    @ParameterizedTest
    @CsvSource({"90, 90", "90s, 90", "5m, 300", "1h30m, 5400", "2M 5S, 125"})
    void durationsAreReadAsPeopleWriteThem(String text, long seconds) {
        assertThat(YamlFile.parse("a.yml", "t: " + text).require("t").duration())
                .hasSeconds(seconds);
    }

    @ParameterizedTest
    @ValueSource(strings = {"no", "007", "1e3", "12:30"})
    void textStaysText(String text) {
        assertThat(YamlFile.parse("a.yml", "t: " + text).require("t").text()).isEqualTo(text);
    }
}
