package dev.atoll.coordinator.security;

import static org.assertj.core.api.Assertions.assertThat;

import dev.atoll.common.Refusal;
import dev.atoll.common.config.YamlFile;
import dev.atoll.common.link.LinkSettings;
import dev.atoll.common.tls.TlsFiles;
import dev.atoll.coordinator.addons.AddonSource;
import dev.atoll.coordinator.enchantments.EnchantmentFiles;
import dev.atoll.coordinator.games.GameReader;
import dev.atoll.coordinator.local.files.Settings;
import dev.atoll.coordinator.server.CoordinatorSettings;
import dev.atoll.coordinator.server.Wording;
import dev.atoll.coordinator.testing.TextFuzz;
import dev.atoll.v1.GameFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import okhttp3.tls.HeldCertificate;
import org.assertj.core.api.ThrowingConsumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.yaml.snakeyaml.Yaml;

/** Every kind of text file that an operator gives Atoll, damaged. */
class FilesFuzzTest {
    private static final Path ADDON = Path.of("../examples/addon");

    @TempDir
    Path folder;

    @Test
    void aCoordinatorsSettings() throws IOException {
        Files.writeString(folder.resolve("secret"), "a-secret-from-a-file\n");

        fuzzKeepingSecrets(
                SavedFilesTest.sample("coordinator.yml"),
                text -> CoordinatorSettings.read(Files.writeString(folder.resolve("config.yml"), text)));
    }

    @Test
    void aPluginsSettings() {
        fuzzKeepingSecrets(
                "coordinators: [a:1, '[::1]:2']\ntoken: hunter2-0123456789\nname: lobby\ntls: false\n",
                text -> LinkSettings.read(
                        YamlFile.parse("config.yml", text).only("coordinators", "token", "name", "tls"), Map.of()));
    }

    /** A secret that was copied into another setting is shown as that setting's value. No other may be shown. */
    private static void fuzzKeepingSecrets(String valid, ThrowingConsumer<String> parser) {
        TextFuzz.onlyRefuses(valid, 1_000, text -> {
            try {
                parser.accept(text);
            } catch (Refusal refusal) {
                if (text.split("hunter2", -1).length <= valid.split("hunter2", -1).length) {
                    assertThat(refusal.getMessage()).as(text).doesNotContain("hunter2");
                }
                throw refusal;
            }
        });
    }

    @Test
    void settingsThatAHomeRewrites() {
        Path file = folder.resolve("config.yml");

        TextFuzz.onlyRefuses(
                "# Mine\nlistener:\n  host: a:1 # here\n  list: [1, 2]\nservers: {}\n",
                500,
                text -> new Settings()
                        .always("listener.host", "b:2")
                        .initially("x.y", 1)
                        .writeYaml(Files.writeString(file, text)));
    }

    @Test
    void games() throws IOException {
        TextFuzz.onlyRefuses(
                SavedFilesTest.sample("game.yml"),
                2_000,
                text -> new GameReader(template -> {})
                        .read(List.of(GameFile.newBuilder()
                                .setSource("game.yml")
                                .setText(text)
                                .build())));
    }

    @Test
    void enchantments() throws IOException {
        TextFuzz.onlyRefuses(
                Files.readString(ADDON.resolve("enchantments/more.yml")),
                600,
                text -> EnchantmentFiles.read(Files.writeString(folder.resolve("more.yml"), text)).errors().stream()
                        .findFirst()
                        .ifPresent(error -> {
                            throw Refusal.badInput(error);
                        }));
    }

    @Test
    void messages() {
        Map.Entry<String, Map<String, String>> first =
                Wording.read(Optional.empty()).all().entrySet().iterator().next();

        TextFuzz.onlyRefuses(
                new Yaml().dump(Map.of(first.getKey(), first.getValue())),
                500,
                text -> Wording.read(Optional.of(Files.writeString(folder.resolve("messages.yml"), text))));
    }

    @Test
    void certificatesAndKeys() throws IOException {
        HeldCertificate held = new HeldCertificate.Builder().build();
        Optional<Path> file = Optional.of(folder.resolve("both.pem"));
        // In short words, so that damage can land anywhere.
        String valid =
                (held.certificatePem() + held.privateKeyPkcs8Pem()).replaceAll("([a-z0-9][A-Za-z0-9]{3})", "$1 ");

        TextFuzz.onlyRefuses(valid, 300, text -> {
            Files.writeString(file.get(), text);
            new TlsFiles(file, file, file).watch("the test's certificate");
        });
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "BP/manifest.json",
                "BP/blocks/tide_lamp.json",
                "BP/blocks/coral_slab.json",
                "RP/blocks.json",
                "RP/models/blocks/slab.geo.json",
                "RP/textures/terrain_texture.json"
            })
    void addons(String name) throws IOException {
        try (Stream<Path> files = Files.walk(ADDON)) {
            for (Path file : files.skip(1)
                    .filter(file -> !file.toString().contains("enchantments"))
                    .toList()) {
                Files.copy(file, folder.resolve(ADDON.relativize(file).toString()));
            }
        }

        TextFuzz.onlyRefuses(Files.readString(ADDON.resolve(name)), 100, text -> {
            Files.writeString(folder.resolve(name), text);
            AddonSource.read(folder).close();
        });
    }
}
