package dev.atoll.coordinator.security;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.io.Resources;
import dev.atoll.common.Address;
import dev.atoll.common.config.YamlFile;
import dev.atoll.common.link.LinkSettings;
import dev.atoll.coordinator.server.CoordinatorSettings;
import dev.atoll.coordinator.testing.TestNetwork;
import dev.atoll.v1.Role;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** The same files as editors save them. */
class SavedFilesTest {
    private static final String TOKEN = "a-secret-from-a-file";

    @TempDir
    Path folder;

    static String sample(String name) throws IOException {
        return Resources.toString(Resources.getResource(SavedFilesTest.class, name), StandardCharsets.UTF_8);
    }

    static Stream<Named<Function<String, byte[]>>> editors() {
        return Stream.of(
                saved("with a byte-order mark", "UTF-8", text -> "\uFEFF" + text),
                saved("as Notepad's Unicode", "UTF-16LE", text -> "\uFEFF" + text.replace("\n", "\r\n")),
                saved("as UTF-16 with no mark", "UTF-16BE", text -> text),
                saved("with carriage returns alone", "UTF-8", text -> text.replace('\n', '\r')),
                saved("with no last line end", "UTF-8", String::strip),
                saved("with blank lines and spaces", "UTF-8", text -> "\n" + text.replace("\n", "  \n") + "\n\n"),
                saved("with tabs at line ends", "UTF-8", text -> text.replace("\n", "\t\n")),
                saved("with tabs after colons", "UTF-8", text -> text.replace(": ", ":\t")),
                saved("pasted from a web page", "UTF-8", text -> text.replace(' ', '\u00A0')),
                saved(
                        "with keys in capitals",
                        "UTF-8",
                        text -> Pattern.compile("(?m)^[a-z-]+:")
                                .matcher(text)
                                .replaceAll(key -> key.group().toUpperCase(Locale.ROOT))));
    }

    private static Named<Function<String, byte[]>> saved(String how, String charset, UnaryOperator<String> change) {
        return Named.of(how, text -> change.apply(text).getBytes(Charset.forName(charset)));
    }

    @ParameterizedTest
    @MethodSource("editors")
    void aCoordinatorsSettingsAndSecrets(Function<String, byte[]> editor) throws IOException {
        Files.write(folder.resolve("secret"), editor.apply(TOKEN + "\n"));

        CoordinatorSettings settings = CoordinatorSettings.read(
                Files.write(folder.resolve("config.yml"), editor.apply(sample("coordinator.yml"))));

        assertThat(settings.listen()).isEqualTo(new Address("127.0.0.1", 7000));
        assertThat(settings.credentials().roleOf(TOKEN)).contains(Role.ROLE_PROXY);
        assertThat(settings.credentials().roleOf("hunter2-admin-0123456789")).contains(Role.ROLE_ADMIN);
        assertThat(settings.redis()
                        .uri()
                        .getCredentialsProvider()
                        .resolveCredentials()
                        .block()
                        .getPassword())
                .isEqualTo(TOKEN.toCharArray());
        assertThat(settings.routing().playerRate()).isEqualTo(7);
        assertThat(settings.toString()).doesNotContain("hunter2", TOKEN);
    }

    @ParameterizedTest
    @MethodSource("editors")
    void bothPluginsSettings(Function<String, byte[]> editor) throws IOException {
        Files.write(folder.resolve("jeton-privé"), editor.apply("# Le nôtre\n" + TOKEN + "\n"));
        for (String plugin : List.of("shard-plugin/bundle", "proxy-plugin/waterdog")) {
            String shipped = Files.readString(Path.of("..", plugin, "src/main/resources/config.yml"));
            String filled =
                    shipped.replace("\ntoken:", "\ntoken: {file: jeton-privé}").replace("\nname:", "\nname: Lobby-1");

            LinkSettings settings = LinkSettings.read(
                    YamlFile.read(Files.write(folder.resolve("config.yml"), editor.apply(filled))), Map.of());

            assertThat(settings.token()).isEqualTo(TOKEN);
            assertThat(settings).hasToString("Lobby-1 to [127.0.0.1:7420]");
            assertThat(settings.access().toString()).doesNotContain(TOKEN);
        }
    }

    @ParameterizedTest
    @MethodSource("editors")
    void gamesAndEnchantments(Function<String, byte[]> editor) throws IOException {
        Map<String, String> files = Map.of(
                "game", sample("game.yml"),
                "registry", Files.readString(Path.of("../examples/addon/enchantments/more.yml")));
        for (Map.Entry<String, String> kind : files.entrySet()) {
            Path file = folder.resolve("file.yml");
            String[] check = {kind.getKey(), "check", file.toString(), "--json"};
            Files.writeString(file, kind.getValue());
            TestNetwork.Result plain = TestNetwork.cli(Map.of(), check);
            Files.write(file, editor.apply(kind.getValue()));

            assertThat(plain.exit()).as(plain.err()).isZero();
            assertThat(TestNetwork.cli(Map.of(), check)).isEqualTo(plain);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            tokens: {admin:hunter2-0123456789}        | with a space after the colon
            tokens: {hunter2-0123456789}              | a value with no key
            tokens: {admin: *hunter2-0123456789}      | must be put in quotes
            tokens: {admin: {hunter2-0123456789}}     | expected the secret itself, {file: PATH} or {env: NAME}
            "```yaml"                                 | remove the code fence
            tokens: {admin: {file: hunter2-01234567}} | tokens.admin.file: the file that this names does not exist
            tokens: {admin: {env: hunter2-01234567}}  | tokens.admin.env: the variable that this names is not set
            tokens: {admin: “hunter2-0123456789”}     | a token is 16 to 512 ASCII characters
            """)
    void aSlipIsNamedWithoutRepeatingTheSecret(String line, String cause) throws IOException {
        Path file = Files.writeString(folder.resolve("config.yml"), "redis: redis://localhost\n" + line);

        assertThatThrownBy(() -> CoordinatorSettings.read(file))
                .hasMessageContaining("config.yml:2")
                .hasMessageContaining(cause)
                .hasMessageNotContaining("hunter2");
    }
}
