package dev.atoll.coordinator.local.servers;

import dev.atoll.coordinator.local.files.PrivateFiles;
import dev.atoll.coordinator.local.process.Layout;
import java.io.IOException;
import java.nio.file.Path;

/** The tokens and the Redis password of a home. They are made at its first start and kept. */
public record Secrets(String admin, String shard, String proxy, String redis) {
    public static Secrets of(Layout layout) throws IOException {
        Path folder = layout.root().resolve("secrets");
        PrivateFiles.createFolder(folder);
        return new Secrets(
                PrivateFiles.secret(layout.home().tokenFile()),
                PrivateFiles.secret(folder.resolve("shard-token")),
                PrivateFiles.secret(folder.resolve("proxy-token")),
                PrivateFiles.secret(folder.resolve("redis-password")));
    }

    @Override
    public String toString() {
        return "Secrets";
    }
}
