package dev.atoll.coordinator.local;

import dev.atoll.common.Refusal;
import dev.atoll.coordinator.local.servers.Engine;
import dev.atoll.coordinator.local.servers.Installation;
import dev.atoll.coordinator.local.servers.NetworkRequest;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of {@code up} that say what network to start. */
final class UpOptions {
    private static final int MAX_SHARDS = 64;
    private static final int MAX_COORDINATORS = 9;

    @Option(names = "--shards", paramLabel = "N", description = "How many shards to run (default 2).")
    private int shards = 2;

    @Option(names = "--coordinators", paramLabel = "N", description = "How many coordinators to run (default 1).")
    private int coordinators = 1;

    @Option(names = "--port", paramLabel = "P", description = "The UDP port that players join on (default 19132).")
    private int port = 19_132;

    @Option(names = "--offline-auth", description = "Admit players with no Xbox account, such as bots.")
    private boolean offlineAuth;

    @Option(
            names = "--engine",
            paramLabel = "mot|pnx",
            description = "mot gets Nukkit-MOT and WaterdogPE through Maven. pnx, the default, is PowerNukkitX.")
    private @Nullable String engine;

    @Option(names = "--shard-jar", paramLabel = "FILE", description = "Run this Nukkit-MOT or PowerNukkitX jar.")
    private @Nullable Path shardJar;

    @Option(names = "--proxy-jar", paramLabel = "FILE", description = "Run this WaterdogPE jar in front of the shards.")
    private @Nullable Path proxyJar;

    @Option(names = "--shard-plugin", paramLabel = "FILE", description = "Install this plugin on every shard.")
    private List<Path> shardPlugins = new ArrayList<>();

    @Option(names = "--proxy-plugin", paramLabel = "FILE", description = "Install this plugin on the proxy.")
    private List<Path> proxyPlugins = new ArrayList<>();

    @Option(names = "--addon", paramLabel = "PATH", description = "Publish this add-on before the shards start.")
    private List<Path> addons = new ArrayList<>();

    @Option(
            names = "--example",
            negatable = true,
            description = "Install the example game, or leave it out. By default a new home gets it.")
    private @Nullable Boolean example;

    NetworkRequest request() {
        NetworkRequest request = new NetworkRequest(
                Installation.running().root(),
                within("--shards", shards, MAX_SHARDS),
                within("--coordinators", coordinators, MAX_COORDINATORS),
                within("--port", port, 65_535),
                offlineAuth,
                engine == null ? null : Engine.ofOption(engine),
                shardJar == null ? null : shardJar.toAbsolutePath(),
                proxyJar == null ? null : proxyJar.toAbsolutePath(),
                shardPlugins.stream().map(Path::toAbsolutePath).toList(),
                proxyPlugins.stream().map(Path::toAbsolutePath).toList(),
                addons.stream().map(Path::toAbsolutePath).toList(),
                example);
        if (!proxyPlugins.isEmpty() && !request.proxied()) {
            throw Refusal.badInput("--proxy-plugin needs a proxy: add --proxy-jar or --engine mot");
        }
        return request;
    }

    private static int within(String option, int value, int most) {
        if (value < 1 || value > most) {
            throw Refusal.badInput(option + " must be from 1 to " + most + ", not " + value);
        }
        return value;
    }
}
