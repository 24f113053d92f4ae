package dev.atoll.coordinator.deploy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.atoll.coordinator.local.files.PrivateFiles;
import dev.atoll.coordinator.local.process.JavaCommand;
import dev.atoll.coordinator.local.servers.Engine;
import dev.atoll.coordinator.local.servers.Installation;
import dev.atoll.coordinator.local.servers.Programs;
import dev.atoll.coordinator.local.servers.ServerProgram;
import dev.atoll.coordinator.testing.EngineJars;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.jar.JarFile;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BuildContextTest {
    @TempDir
    Path folder;

    private Installation own;
    private Path context;
    private Path plugin;

    @BeforeEach
    void makeRelease() throws IOException {
        own = new Installation(folder.resolve("release"));
        context = folder.resolve("context");
        EngineJars.write(own.root().resolve("coordinator/atoll-coordinator.jar"), "Main.class");
        plugin = EngineJars.write(folder.resolve("plugin.jar"), "plugin.yml");
        Path docker = Files.createDirectories(own.root().resolve("deploy/docker"));
        Path shipped = Path.of(System.getProperty("atoll.root"), "deploy/docker");
        for (String file : shipped.toFile().list()) {
            Files.copy(shipped.resolve(file), docker.resolve(file));
        }
    }

    private List<String> write(ServerProgram shard) throws IOException {
        ServerProgram proxy = given(EngineJars.waterdog(folder.resolve("proxy/waterdog.jar")));
        return BuildContext.write(own, new Programs(shard, List.of(plugin), proxy, List.of(plugin)), context);
    }

    private static ServerProgram given(Path jar) throws IOException {
        return ServerProgram.ofJar("the engine", jar, List.of(Engine.values()));
    }

    @Test
    void aGivenJarBringsItsLibrariesAndPalettesAndTheDockerfileFindsAllThatItCopies() throws IOException {
        PrivateFiles.write(folder.resolve("mot/lib/netty.jar"), "library");
        PrivateFiles.write(folder.resolve("mot/bin/vanilla_palette_622.nbt"), "palette");

        List<String> targets =
                write(given(EngineJars.nukkitMot(folder.resolve("mot/mot.jar"), "lib/netty.jar", "absent.jar")));

        assertThat(targets).containsExactly("coordinator", "shard", "proxy");
        assertThat(context.resolve("shard/engine/lib/netty.jar")).hasContent("library");
        assertThat(context.resolve("shard/engine/bin/vanilla_palette_622.nbt")).hasContent("palette");
        assertThat(context.resolve("proxy/server/plugins/plugin.jar")).hasSameBinaryContentAs(plugin);
        assertThat(Pattern.compile("(?m)^COPY (\\S+)")
                        .matcher(Files.readString(context.resolve("Dockerfile")))
                        .results())
                .hasSize(4)
                .allSatisfy(copy -> assertThat(context.resolve(copy.group(1))).isNotEmptyDirectory());
    }

    @Test
    void aPublishedEngineBecomesAJarThatNamesTheOthers() throws IOException {
        Path engine = EngineJars.nukkitMot(folder.resolve("maven/0-nukkit-mot.jar"));
        Path library = EngineJars.write(folder.resolve("maven/1-netty.jar"), "Netty.class");

        write(new ServerProgram(
                Engine.NUKKIT_MOT, engine, JavaCommand.program(List.of(engine, library), "cn.nukkit.Nukkit")));

        Path server = context.resolve("shard/engine/server.jar");
        assertThat(given(server).engine()).isEqualTo(Engine.NUKKIT_MOT);
        try (JarFile jar = new JarFile(server.toFile())) {
            assertThat(jar.getManifest().getMainAttributes().values())
                    .contains("cn.nukkit.Nukkit", "lib/0-nukkit-mot.jar lib/1-netty.jar");
        }
    }

    @Test
    void aLibraryOutsideTheJarsFolderIsRefused() throws IOException {
        ServerProgram shard = given(EngineJars.nukkitMot(folder.resolve("mot/mot.jar"), "../plugin.jar"));

        assertThatThrownBy(() -> write(shard))
                .hasMessageContaining("needs ../plugin.jar, which is outside its own folder");
    }
}
