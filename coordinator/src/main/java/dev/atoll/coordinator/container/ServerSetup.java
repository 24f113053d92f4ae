package dev.atoll.coordinator.container;

import dev.atoll.common.config.YamlFile;
import dev.atoll.common.lifecycle.LifecycleFolder;
import dev.atoll.common.link.LinkSettings;
import dev.atoll.coordinator.cli.support.Home;
import dev.atoll.coordinator.local.files.Settings;
import dev.atoll.coordinator.local.process.JavaCommand;
import dev.atoll.coordinator.local.process.Layout;
import dev.atoll.coordinator.local.servers.Engine;
import dev.atoll.coordinator.local.servers.EngineSettings;
import dev.atoll.coordinator.local.servers.NetworkSetup;
import dev.atoll.coordinator.local.servers.ServerProgram;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Writes the folder of a shard or a proxy: the settings of a local network, opened to the other containers. */
final class ServerSetup {
    static final int PORT = 19_132;

    private static final String EVERYWHERE = "0.0.0.0";
    private static final int MOST = 100_000;

    private final ServerKind kind;
    private final Mounts mounts;
    private final Map<String, String> environment;
    private final ContainerVariables variables;

    ServerSetup(ServerKind kind, Mounts mounts, Map<String, String> environment) {
        this.kind = kind;
        this.mounts = mounts;
        this.environment = environment;
        this.variables = new ContainerVariables(environment);
    }

    Slot claim() throws IOException {
        String name = variables.name("ATOLL_NAME", "server").orElse("");
        return name.isEmpty()
                ? Slot.numbered(
                        mounts.data(),
                        variables.name("ATOLL_NAME_PREFIX", "server").orElse(kind.word()),
                        variables.containerName())
                : Slot.named(mounts.data(), name);
    }

    /** Returns the engine's command. */
    ProcessBuilder prepare(Slot slot, LifecycleFolder lifecycle) throws IOException {
        Path jar = variables
                .text("ATOLL_ENGINE_JAR")
                .map(Path::of)
                .orElse(mounts.image().resolve("engine/server.jar"));
        ServerProgram program = ServerProgram.ofJar("the engine", jar, kind.engines());
        Path folder = slot.folder();
        Overlay.removeDeadLinks(folder.resolve("plugins"));
        Overlay.apply(mounts.image().resolve("server"), folder);
        for (Path palette : NetworkSetup.palettesBeside(jar)) {
            Path copy = Files.createDirectories(folder.resolve("bin")).resolve(palette.getFileName());
            Files.write(copy, Files.readAllBytes(palette));
        }
        Overlay.apply(mounts.config(), folder);

        Settings plugin = new Settings().always("name", slot.name());
        if (kind == ServerKind.SHARD) {
            writeShard(program.engine(), folder, plugin);
        } else {
            writeProxy(folder);
        }
        Path config = folder.resolve(kind.pluginConfig());
        plugin.initially("coordinators", List.of("coordinator:" + CoordinatorEntry.PORT))
                .writeYaml(config);
        // The engine would only log this, and then run without Atoll.
        LinkSettings.read(YamlFile.read(config), environment).token();

        JavaCommand java = new JavaCommand(new Layout(new Home(mounts.data())), environment);
        ProcessBuilder command = new ProcessBuilder(java.server(slot.name(), javaOptions(), program.arguments()));
        command.environment().putAll(environment);
        command.environment().put(LifecycleFolder.VARIABLE, lifecycle.path().toString());
        return command.directory(folder.toFile());
    }

    private void writeShard(Engine engine, Path folder, Settings plugin) throws IOException {
        EngineSettings.writeShard(engine, folder, PORT, /* proxied= */ true, /* offlineAuth= */ false);
        Settings properties = new Settings().always("server-ip", EVERYWHERE);
        variables.number("ATOLL_MAX_PLAYERS", 1, MOST).ifPresent(most -> properties.always("max-players", most));
        properties.writeLines(folder.resolve("server.properties"), '=');

        plugin.always("address", variables.reachedAt(PORT).toString());
        variables.flag("ATOLL_LOBBY").ifPresent(lobby -> plugin.always("lobby", lobby));
        variables.flag("ATOLL_HOSTS_WORLDS").ifPresent(hosts -> plugin.always("hosts-worlds", hosts));
        variables.number("ATOLL_MAX_WORLDS", 0, MOST).ifPresent(most -> plugin.always("max-worlds", most));
        variables.name("ATOLL_SYNC_GROUP", "group").ifPresent(group -> plugin.always("sync-group", group));
        variables.labels("ATOLL_LABELS").ifPresent(labels -> plugin.always("labels", labels));
    }

    private void writeProxy(Path folder) throws IOException {
        Path config = folder.resolve("config.yml");
        // WaterdogPE's own throttles, which a local network lifts.
        new Settings()
                .initially("network_settings.connection_throttle", 5)
                .initially("network_settings.login_throttle", 2)
                .initially("listener.max_players", 1_000)
                .writeYaml(config);
        boolean offline = variables.flag("ATOLL_OFFLINE_AUTH").orElse(false);
        EngineSettings.writeProxy(folder, PORT, /* shards= */ 1, offline);
        Settings listener = new Settings().always("listener.host", EVERYWHERE + ":" + PORT);
        variables.number("ATOLL_MAX_PLAYERS", 1, MOST).ifPresent(most -> listener.always("listener.max_players", most));
        variables.text("ATOLL_MOTD").ifPresent(motd -> listener.always("listener.motd", motd));
        listener.writeYaml(config);
    }

    private List<String> javaOptions() {
        List<String> options =
                new ArrayList<>(kind == ServerKind.SHARD ? NetworkSetup.shardOptions() : NetworkSetup.proxyOptions());
        // A coordinator that is made anew has another address under its old name.
        options.addAll(List.of("-Dsun.net.inetaddr.ttl=2", "-Dsun.net.inetaddr.negative.ttl=1"));
        options.addAll(List.of("-XX:MaxRAMPercentage=60", "-Duser.home=" + mounts.scratch()));
        if (!variables.text("ATOLL_JAVA_OPTS").orElse("").matches("(?s).*-XX:\\+Use\\w+GC.*")) {
            options.add("-XX:+UseG1GC");
        }
        return options;
    }
}
