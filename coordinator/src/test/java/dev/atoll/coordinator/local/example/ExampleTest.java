package dev.atoll.coordinator.local.example;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.atoll.coordinator.cli.support.Home;
import dev.atoll.coordinator.local.process.Layout;
import dev.atoll.coordinator.local.servers.Engine;
import dev.atoll.coordinator.local.servers.Programs;
import dev.atoll.coordinator.local.servers.ServerProgram;
import dev.atoll.coordinator.testing.TestNetwork;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

class ExampleTest {
    @RegisterExtension
    final TestNetwork network = new TestNetwork();

    private final List<String> said = new ArrayList<>();
    private final Path root;
    private final Layout layout;
    private ServerProgram shard;

    /** The real example, with an empty file for its plugin, which is built after this module. */
    ExampleTest(@TempDir Path folder) throws IOException {
        root = folder.resolve("root");
        layout = new Layout(Home.from(Map.of(
                "ATOLL_HOME", Files.createDirectory(folder.resolve("home")).toString())));
        shard = program(Engine.POWERNUKKITX);
        ExampleFiles real = new ExampleFiles(Path.of(System.getProperty("atoll.root")));
        ExampleFiles copy = new ExampleFiles(root);
        Files.createDirectories(copy.plugin().getParent());
        Files.createFile(copy.plugin());
        Files.copy(real.map(), copy.map());
        Files.copy(real.game(), copy.game());
        try (Stream<Path> files = Files.walk(real.addon())) {
            for (Path file : files.toList()) {
                Files.copy(file, copy.addon().resolve(real.addon().relativize(file)));
            }
        }
    }

    @Test
    void aNewHomeGetsItOnceEvenIfItsFirstStartFailed() throws IOException {
        up(null);
        up(null).store(network.client(TestNetwork.ADMIN_TOKEN));
        assertThat(network.json("game", "list").findValuesAsText("name")).containsExactly("spleef");
        assertThat(network.json("registry", "show").findValuesAsText("identifier"))
                .contains("spleef:floe", "spleef:shatter");

        network.json("game", "delete", "spleef");
        Example later = up(null);
        later.store(network.client(TestNetwork.ADMIN_TOKEN));

        assertThat(hasPlugin(later)).isTrue();
        assertThat(network.json("game", "list")).isEmpty();
    }

    @Test
    void anOlderHomeGetsItOnlyOnRequestAndKeepsItsOwnGame() throws IOException {
        assertThat(hasPlugin(up(false))).isFalse();
        assertThat(hasPlugin(up(null))).isFalse();
        network.json(
                "game",
                "apply",
                Files.writeString(root.resolve("own.yml"), "{name: spleef, max-players: 30}")
                        .toString());

        Example asked = up(true);
        asked.store(network.client(TestNetwork.ADMIN_TOKEN));

        assertThat(hasPlugin(asked)).isTrue();
        assertThat(network.json("game", "list").get(0).get("maxPlayers").asInt())
                .isEqualTo(30);
    }

    @Test
    void itIsLeftOutOfNukkitMotUntilThereIsAPalette() throws IOException {
        shard = program(Engine.NUKKIT_MOT);
        assertThat(hasPlugin(up(null))).isFalse();
        assertThat(said).singleElement().asString().contains("left out", "palette");
        assertThatThrownBy(() -> up(true)).hasMessageContaining("palette");

        Files.createFile(
                Files.createDirectories(layout.folder("shard-1").resolve("bin")).resolve("vanilla_palette_622.nbt"));

        assertThat(hasPlugin(up(true))).isTrue();
    }

    private Example up(Boolean flag) throws IOException {
        Example example = new Example(root, flag, layout, shard, said::add);
        Files.createDirectories(layout.folder("redis"));
        return example;
    }

    private boolean hasPlugin(Example example) {
        return !example.addTo(new Programs(shard, List.of(), null, List.of()))
                .shardPlugins()
                .isEmpty();
    }

    private ServerProgram program(Engine engine) {
        return new ServerProgram(engine, root.resolve("server.jar"), List.of());
    }
}
