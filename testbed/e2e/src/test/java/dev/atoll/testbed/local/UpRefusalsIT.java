package dev.atoll.testbed.local;

import static org.assertj.core.api.Assertions.assertThat;

import dev.atoll.testbed.network.CliResult;
import dev.atoll.testbed.network.FreePorts;
import java.io.IOException;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What an operator is told when a network cannot start. None of these gets as far as a server. */
class UpRefusalsIT {
    @TempDir
    Path folder;

    private TestHome home;

    @BeforeEach
    void makeFiles() throws IOException {
        home = new TestHome(folder);
        Files.writeString(folder.resolve("page.jar"), "<html>Not found</html>");
        TestHome.writeJar(folder.resolve("other.jar"), Map.of("plugin.yml", new byte[0]));
        TestHome.writeJar(folder.resolve("mot.jar"), Map.of("cn/nukkit/GameVersion.class", new byte[0]));
    }

    @AfterEach
    void stop() {
        home.cli().run("down").orThrow();
    }

    private void assertRefused(CliResult result, int exit, String cause) {
        assertThat(result.err().lines())
                .singleElement()
                .asString()
                .startsWith("atoll: ")
                .contains(cause);
        assertThat(result.exit()).isEqualTo(exit);
        home.assertNothingRuns();
    }

    /** In this JVM, which saves starting one for each case. */
    private CliResult up(String options) {
        String[] words = ("up --detach --no-example --port " + FreePorts.first() + " " + options).split(" ");
        return home.cli()
                .run(Stream.of(words)
                        .map(word ->
                                word.endsWith(".jar") ? folder.resolve(word).toString() : word)
                        .toArray(String[]::new));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --shards 0                       | --shards must be from 1 to 64, not 0
            --engine paper                   | --engine is mot or pnx, not 'paper'
            --proxy-plugin other.jar         | --proxy-plugin needs a proxy
            --shard-jar absent.jar           | absent.jar: no such file; see
            --shard-jar page.jar             | page.jar is not a readable jar
            --shard-jar other.jar            | other.jar is not a Nukkit-MOT or PowerNukkitX server
            --proxy-jar mot.jar              | mot.jar is Nukkit-MOT, not WaterdogPE
            --engine pnx --shard-jar mot.jar | mot.jar is Nukkit-MOT, not PowerNukkitX
            """)
    void badInputIsNamed(String options, String cause) {
        assertRefused(up(options), 2, cause);
    }

    @Test
    void aTakenPortIsNamedWithTheLog() throws IOException {
        try (DatagramSocket taken = new DatagramSocket(0, InetAddress.getLoopbackAddress())) {
            CliResult result = TestHome.up(home.cli(), "--port", Integer.toString(taken.getLocalPort()));
            assertRefused(result, 1, "UDP port " + taken.getLocalPort() + " is taken");
            assertThat(result.err()).contains(home.log("supervisor").toString());
            assertThat(home.log("supervisor")).content().contains("is taken");
        }
    }

    @Test
    void aHomeWithAnotherEnginesWorldsIsLeftAlone() throws IOException {
        Files.createDirectories(home.root().resolve("shard-1/worlds/world"));
        Files.writeString(home.root().resolve("engine"), "powernukkitx\n");
        assertRefused(up("--shard-jar mot.jar"), 1, "holds the worlds of powernukkitx, which nukkit-mot cannot read");
        assertThat(home.root().resolve("shard-1").toFile().list()).containsExactly("worlds");
    }

    @Test
    void aMalformedSettingsFileIsNamedAndKept() throws IOException {
        Path file = Files.createDirectories(home.root().resolve("shard-1")).resolve("nukkit.yml");
        Files.writeString(file, "settings:\n\tlanguage: fra\n");
        assertRefused(up("--shards 1"), 2, file + ":2: indented with a tab");
        assertThat(file).hasContent("settings:\n\tlanguage: fra\n");
    }

    @Test
    void downWithNoNetworkSucceedsAndMakesNoHome() {
        assertThat(home.cli().json("down").path("stopped")).isEmpty();
        assertThat(home.root()).doesNotExist();
    }
}
