package dev.atoll.coordinator.local.servers;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What {@code up} was asked for. Paths are absolute, and {@code root} is the checkout that holds Atoll's own jars. */
public record NetworkRequest(
        Path root,
        int shards,
        int coordinators,
        int port,
        boolean offlineAuth,
        @Nullable Engine engine,
        @Nullable Path shardJar,
        @Nullable Path proxyJar,
        List<Path> shardPlugins,
        List<Path> proxyPlugins,
        List<Path> addons,
        @Nullable Boolean example) {

    public boolean proxied() {
        return proxyJar != null || engine == Engine.NUKKIT_MOT;
    }
}
