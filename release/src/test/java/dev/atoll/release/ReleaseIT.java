package dev.atoll.release;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.jar.JarFile;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@DisabledOnOs(value = OS.WINDOWS, disabledReason = "runs the POSIX launcher")
class ReleaseIT {
    private static Unpacked release;

    @BeforeAll
    static void unpack(@TempDir Path folder) throws IOException {
        release = Unpacked.into(folder);
    }

    @Test
    void runsANetworkOutsideTheCheckout() throws IOException {
        int port;
        try (DatagramSocket free = new DatagramSocket(0, InetAddress.getLoopbackAddress())) {
            port = free.getLocalPort();
        }
        try {
            Run up = release.atoll("up", "--detach", "--shards", "1", "--offline-auth", "--port", "" + port);
            assertThat(up.result()).contains("127.0.0.1:" + port);

            assertThat(release.atoll("game", "list").result()).contains("spleef");
            JsonNode world = new ObjectMapper()
                    .readTree(release.atoll("world", "create", "--json").result());

            assertThat(world.path("shard").asText()).isEqualTo("shard-1");
            assertThat(release.root()
                            .resolveSibling(".atoll/shard-1/worlds/"
                                    + world.path("name").asText()))
                    .isDirectory();
        } finally {
            release.atoll("down").result();
        }
    }

    @Test
    void holdsWhatItsReadmePromises() throws IOException {
        assertThat(List.of(
                        "atoll.cmd",
                        "LICENSE",
                        "plugins/atoll-shard.jar",
                        "plugins/atoll-proxy.jar",
                        "api/atoll-api.jar",
                        "api/atoll-processor.jar",
                        "examples/addon/BP/manifest.json",
                        "deploy/compose/.env",
                        "deploy/compose/compose.yaml",
                        "deploy/compose/config/game/.gitkeep",
                        "deploy/docker/Dockerfile"))
                .allSatisfy(file -> assertThat(release.root().resolve(file)).isRegularFile());
        assertThat(Pattern.compile("]\\(([^)]+)\\)")
                        .matcher(Files.readString(release.root().resolve("README.md")))
                        .results())
                .isNotEmpty()
                .allSatisfy(link ->
                        assertThat(release.root().resolve(link.group(1))).isRegularFile());
        assertThat(Files.readString(release.root().resolve("atoll.cmd"))).startsWith("@echo off\r\n");
    }

    @Test
    void holdsNoEngineAndNamesTheLicenceOfEachLibrary() throws IOException {
        List<String> listed = Pattern.compile("`([\\w.*-]+)`")
                .matcher(Files.readString(release.root().resolve("THIRD-PARTY.md")))
                .results()
                .map(name -> Pattern.quote(name.group(1)).replace("*", "\\E.*\\Q") + "-[0-9].*")
                .toList();
        List<Path> jars;
        try (Stream<Path> files = Files.walk(release.root())) {
            jars = files.filter(file -> file.toString().endsWith(".jar")).toList();
        }

        assertThat(jars.stream().map(jar -> jar.getFileName().toString()).filter(name -> !name.startsWith("atoll-")))
                .isNotEmpty()
                .filteredOn(name -> listed.stream().noneMatch(name::matches))
                .as("libraries that release/src/files/THIRD-PARTY.md does not list")
                .isEmpty();
        for (Path jar : jars) {
            try (JarFile file = new JarFile(jar.toFile())) {
                assertThat(file.stream().map(Object::toString))
                        .as("%s", jar)
                        .noneMatch(entry -> entry.startsWith("cn/nukkit/") || entry.startsWith("dev/waterdog/"));
            }
        }
    }

    @Test
    void saysWhyItHasNoDemo() {
        Run demo = release.atoll("demo");

        assertThat(demo.exit()).isEqualTo(1);
        assertThat(demo.err()).contains("demo needs the sources");
    }
}
