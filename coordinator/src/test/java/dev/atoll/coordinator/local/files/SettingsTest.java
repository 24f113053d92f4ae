package dev.atoll.coordinator.local.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.atoll.common.Refusal;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.yaml.snakeyaml.Yaml;

class SettingsTest {
    private final Settings settings = new Settings()
            .always("listener.host", "127.0.0.1:1")
            .always("online_mode", true)
            .initially("listener.motd", "Atoll")
            .initially("permissions", new HashMap<String, String>());

    @TempDir
    Path folder;

    private String yaml(byte[] before) throws IOException {
        Path file = Files.write(folder.resolve("config.yml"), before);
        settings.writeYaml(file);
        return Files.readString(file);
    }

    private String yaml(String before) throws IOException {
        return yaml(before.getBytes(StandardCharsets.UTF_8));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "---\n", "{}", "listener:\npermissions:\n"})
    void fillsAFileThatSaysNothing(String before) throws IOException {
        assertThat(new Yaml().<Object>load(yaml(before)))
                .isEqualTo(Map.of(
                        "listener", Map.of("host", "127.0.0.1:1", "motd", "Atoll"),
                        "online_mode", true,
                        "permissions", Map.of()));
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE"})
    void keepsTheOperatorsValuesAndCommentsInAnyEncoding(String encoding) throws IOException {
        String before = """
                # Ours
                listener:
                  # Shown in the list
                  motd: 'Île'
                  host: 0.0.0.0:19132 # was open
                Online-Mode: false
                permissions:
                  Ann: [a, b]
                """;
        assertThat(yaml(before.replace("\n", "\r\n").getBytes(encoding))).isEqualTo("""
                # Ours
                listener:
                  # Shown in the list
                  motd: 'Île'
                  host: 127.0.0.1:1 # was open
                online_mode: true
                permissions:
                  Ann: [a, b]
                """);
    }

    @Test
    void keepsTheValuesOfAFileWhoseCommentsCannotBeCarried() throws IOException {
        String after = yaml("names: [ # none yet\n  a, # first\n  b\n]\nlistener: { # empty\n}\n");
        assertThat(new Yaml().<Map<String, Object>>load(after))
                .containsEntry("names", List.of("a", "b"))
                .containsEntry("online_mode", true);
    }

    @Test
    void leavesAMalformedFileAsItIsAndNamesTheLine() throws IOException {
        assertThatThrownBy(() -> yaml("listener:\n\tmotd: x\n"))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining("config.yml:2: indented with a tab");
        assertThat(folder.resolve("config.yml")).hasContent("listener:\n\tmotd: x\n");
    }

    @Test
    void changesEveryLineOfAFixedKeyAndNoOtherValue() throws IOException {
        Path file = Files.writeString(
                folder.resolve("server.properties"),
                "\uFEFF#note\r\nserver-ip=0.0.0.0\r\nMotd = a=b\r\nserver-ipv6=::\r\nserver-ip=\r\n");
        new Settings()
                .always("server-ip", "127.0.0.1")
                .initially("motd", "Atoll")
                .initially("pvp", "off")
                .writeLines(file, '=');
        assertThat(Files.readString(file))
                .isEqualTo("#note\nserver-ip=127.0.0.1\nmotd=a=b\nserver-ipv6=::\nserver-ip=127.0.0.1\npvp=off\n");
    }
}
