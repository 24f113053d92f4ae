package dev.atoll.coordinator.local.servers;

import dev.atoll.common.Refusal;
import dev.atoll.coordinator.local.process.Layout;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The jars that a network runs, every one of them found and checked before anything starts. */
public record Programs(
        ServerProgram shard,
        List<Path> shardPlugins,
        @Nullable ServerProgram proxy,
        List<Path> proxyPlugins) {

    /** What the operator gave is checked first, so that a slip costs no download. */
    public static Programs find(NetworkRequest request, Layout layout, PublishedEngines published) throws IOException {
        Installation own = new Installation(request.root());
        Engine asked = request.engine();
        List<Engine> engines = asked == null ? List.of(Engine.NUKKIT_MOT, Engine.POWERNUKKITX) : List.of(asked);
        ServerProgram shard =
                request.shardJar() == null ? null : ServerProgram.ofJar("--shard-jar", request.shardJar(), engines);
        ServerProgram proxy = request.proxyJar() == null
                ? null
                : ServerProgram.ofJar("--proxy-jar", request.proxyJar(), List.of(Engine.WATERDOG));
        List<Path> shardPlugins = plugins("--shard-plugin", request.shardPlugins(), own.shardPlugin());
        List<Path> proxyPlugins =
                request.proxied() ? plugins("--proxy-plugin", request.proxyPlugins(), own.proxyPlugin()) : List.of();

        Engine engine = shard != null ? shard.engine() : Objects.requireNonNullElse(asked, Engine.POWERNUKKITX);
        HomeEngine.claim(layout, engine);
        if (shard == null) {
            shard = engine == Engine.NUKKIT_MOT
                    ? published.get(engine)
                    : ServerProgram.ofJar(
                            "the default server",
                            own.isRelease() ? published.completed(own) : built(own.defaultServer()),
                            engines);
        }
        if (proxy == null && request.proxied()) {
            proxy = published.get(Engine.WATERDOG);
        }
        return new Programs(shard, shardPlugins, proxy, proxyPlugins);
    }

    private static List<Path> plugins(String option, List<Path> given, Path own) {
        Map<Path, Path> byName = new LinkedHashMap<>(Map.of(own.getFileName(), own));
        for (Path jar : given) {
            ServerProgram.requireJar(option, jar);
            if (!jar.toString().endsWith(".jar")) {
                throw Refusal.badInput(option + " " + jar + " would not be loaded: its name must end in .jar");
            }
            Path other = byName.putIfAbsent(jar.getFileName(), jar);
            if (other != null && !other.equals(jar)) {
                throw Refusal.badInput(option + " " + jar + " has the same file name as " + other);
            }
        }
        built(own);
        return List.copyOf(byName.values());
    }

    private static Path built(Path jar) {
        if (!Files.isRegularFile(jar)) {
            throw Refusal.failed(jar + " is missing: build it with 'mvn package', or start the network with ./atoll");
        }
        return jar;
    }
}
