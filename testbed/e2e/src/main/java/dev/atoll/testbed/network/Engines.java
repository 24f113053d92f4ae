package dev.atoll.testbed.network;

import dev.atoll.testbed.Checkout;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Which servers a network runs, as the options of {@code atoll up} choose them. With none, PowerNukkitX and no proxy.
 */
public record Engines(
        @Nullable String engine,
        @Nullable Path shardJar,
        @Nullable Path proxyJar) {
    /** From {@code -Datoll.shardJar} and {@code -Datoll.proxyJar}. */
    public static Engines fromSystemProperties() {
        return new Engines(null, property("atoll.shardJar"), property("atoll.proxyJar"));
    }

    public boolean hasProxy() {
        return proxyJar != null || "mot".equals(engine);
    }

    public boolean isNukkitMot() {
        return shardJar != null || "mot".equals(engine);
    }

    /** As {@code atoll up} and {@code atoll demo} take them. */
    public List<String> options() {
        List<String> options = new ArrayList<>();
        if (engine != null) {
            options.addAll(List.of("--engine", engine));
        }
        if (shardJar != null) {
            options.addAll(List.of("--shard-jar", shardJar.toAbsolutePath().toString()));
        }
        if (proxyJar != null) {
            options.addAll(List.of("--proxy-jar", proxyJar.toAbsolutePath().toString()));
        }
        return options;
    }

    private static @Nullable Path property(String name) {
        String value = System.getProperty(name, "");
        return value.isEmpty() ? null : Checkout.root().resolve(value);
    }
}
