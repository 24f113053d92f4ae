package dev.atoll.coordinator.local.servers;

import dev.atoll.common.Address;
import dev.atoll.coordinator.local.files.PrivateFiles;
import dev.atoll.coordinator.local.files.Settings;
import dev.atoll.coordinator.local.process.JavaCommand;
import dev.atoll.coordinator.local.process.Launch;
import dev.atoll.coordinator.local.process.Layout;
import dev.atoll.coordinator.local.process.Ports;
import dev.atoll.coordinator.local.process.Role;
import java.io.IOException;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Writes the folder of every process, and says how to start each. */
public final class NetworkSetup {
    private static final String CLI = "dev.atoll.coordinator.cli.AtollCli";
    private static final String SHARD_CONFIG = "plugins/Atoll/config.yml";

    /** The console is a pipe, on which JLine would spin once the supervisor is gone. */
    private static final List<String> PLAIN_CONSOLE = List.of("-Dterminal.jline=false", "-Dterminal.ansi=false");

    /**
     * Nukkit-MOT asks GitHub for its newest build at every start, whatever its settings say. No socket can have this
     * port, so Java fails each web request before it sends anything, unless it is to loopback or Mojang's sign-in.
     */
    static final List<String> NO_WEB = List.of(
            "-Dhttp.proxyHost=localhost",
            "-Dhttp.proxyPort=65536",
            "-Dhttps.proxyHost=localhost",
            "-Dhttps.proxyPort=65536",
            "-Dhttp.nonProxyHosts=localhost|127.*|[::1]|*.minecraft-services.net");

    private final NetworkRequest request;
    private final Layout layout;
    private final Secrets secrets;
    private final Map<String, String> environment;
    private final JavaCommand java;

    public NetworkSetup(NetworkRequest request, Layout layout, Secrets secrets, Map<String, String> environment) {
        this.request = request;
        this.layout = layout;
        this.secrets = secrets;
        this.environment = environment;
        this.java = new JavaCommand(layout, environment);
    }

    /** {@code ports} must not give out the port that players use. */
    public List<Launch> prepare(Programs programs, Ports ports) throws IOException {
        Launch redis = RedisSetup.prepare(layout, ports.free(), secrets.redis(), environment);
        List<Launch> launches = new ArrayList<>(List.of(redis));
        List<String> coordinators = new ArrayList<>();
        for (int number = 1; number <= request.coordinators(); number++) {
            int port = ports.free();
            Address http = Ports.address(ports.free());
            launches.add(coordinator(Role.COORDINATOR.numbered(number), port, http, redis.port()));
            if (number == 1) {
                PrivateFiles.write(layout.home().statusPageFile(), "http://" + http + "/\n");
            }
            coordinators.add(Ports.address(port).toString());
        }
        for (int number = 1; number <= request.shards(); number++) {
            int port = number == 1 && !request.proxied() ? request.port() : ports.free();
            launches.add(shard(Role.SHARD.numbered(number), port, programs, coordinators));
        }
        if (programs.proxy() != null) {
            launches.add(proxy(Role.PROXY.numbered(1), programs.proxy(), programs.proxyPlugins(), coordinators));
        }
        PrivateFiles.write(layout.home().addressFile(), String.join(",", coordinators) + "\n");
        return launches;
    }

    private Launch coordinator(String name, int port, Address http, int redisPort) throws IOException {
        Path config = layout.folder(name).resolve("config.yml");
        String password = URLEncoder.encode(secrets.redis(), StandardCharsets.UTF_8);
        new Settings()
                .always("listen", Ports.address(port).toString())
                .always("http.listen", http.toString())
                .always("redis", "redis://:" + password + "@" + Ports.address(redisPort))
                .always("tokens.admin", secrets.admin())
                .always("tokens.viewer", PrivateFiles.secret(layout.home().viewerTokenFile()))
                .always("tokens.shard", secrets.shard())
                .always("tokens.proxy", secrets.proxy())
                .writeYaml(config);
        List<String> program = JavaCommand.ownProgram(CLI, "coordinator", "--config", config.toString());
        return new Launch(name, Role.COORDINATOR, port, java.server(name, List.of("-Xmx512m"), program));
    }

    private Launch shard(String name, int port, Programs programs, List<String> coordinators) throws IOException {
        Path folder = layout.folder(name);
        ServerProgram server = programs.shard();
        EngineSettings.writeShard(server.engine(), folder, port, request.proxied(), request.offlineAuth());
        copyInto(folder.resolve("plugins"), programs.shardPlugins());
        copyInto(folder.resolve("bin"), palettesBeside(server.jar()));
        Path config = folder.resolve(SHARD_CONFIG);
        Path firstConfig = layout.folder(Role.SHARD.numbered(1)).resolve(SHARD_CONFIG);
        SyncGroups.addTo(link(name, secrets.shard(), coordinators), config, firstConfig)
                .always("address", Ports.address(port).toString())
                .writeYaml(config);
        List<String> options = new ArrayList<>(List.of("-Xmx1g"));
        options.addAll(shardOptions());
        return new Launch(name, Role.SHARD, port, java.server(name, options, server.arguments()));
    }

    /** The JVM options that a shard needs wherever it runs. */
    public static List<String> shardOptions() {
        List<String> options = new ArrayList<>(
                List.of("--add-opens=java.base/java.lang=ALL-UNNAMED", "--add-opens=java.base/java.io=ALL-UNNAMED"));
        options.addAll(PLAIN_CONSOLE);
        options.addAll(NO_WEB);
        // On SIGTERM Log4j would stop first, and nothing of the last save would be logged.
        options.add("-Dlog4j.shutdownHookEnabled=false");
        return options;
    }

    private Launch proxy(String name, ServerProgram server, List<Path> plugins, List<String> coordinators)
            throws IOException {
        EngineSettings.writeProxy(layout.folder(name), request.port(), request.shards(), request.offlineAuth());
        copyInto(layout.folder(name).resolve("plugins"), plugins);
        // WaterdogPE names a plugin's folder in lower case.
        link(name, secrets.proxy(), coordinators).writeYaml(layout.folder(name).resolve("plugins/atoll/config.yml"));
        List<String> options = new ArrayList<>(List.of("-Xmx512m"));
        options.addAll(proxyOptions());
        return new Launch(name, Role.PROXY, request.port(), java.server(name, options, server.arguments()));
    }

    /** The JVM options that a proxy needs wherever it runs. */
    public static List<String> proxyOptions() {
        List<String> options = new ArrayList<>(PLAIN_CONSOLE);
        // When a shard dies, WaterdogPE disconnects a socket that it has already closed. Netty's native transport does
        // that by the descriptor's number, and so cuts whichever connection has that number by then.
        options.add("-Dio.netty.transport.noNative=true");
        return options;
    }

    private static Settings link(String name, String token, List<String> coordinators) {
        return new Settings()
                .always("coordinators", coordinators)
                .always("token", token)
                .always("name", name);
    }

    /** Only the palettes: a folder named bin may hold anything. */
    public static List<Path> palettesBeside(Path jar) throws IOException {
        Path bin = jar.resolveSibling("bin");
        if (!Files.isDirectory(bin)) {
            return List.of();
        }
        try (Stream<Path> files = Files.list(bin)) {
            return files.filter(file -> file.toString().endsWith(".nbt")).toList();
        }
    }

    private static void copyInto(Path folder, List<Path> files) throws IOException {
        for (Path file : files) {
            Path copy = Files.createDirectories(folder).resolve(file.getFileName());
            Files.copy(file, copy, StandardCopyOption.REPLACE_EXISTING);
        }
    }
}
