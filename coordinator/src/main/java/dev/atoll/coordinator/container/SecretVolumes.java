package dev.atoll.coordinator.container;

import dev.atoll.common.config.Section;
import dev.atoll.common.config.Variables;
import dev.atoll.coordinator.local.files.PrivateFiles;
import dev.atoll.coordinator.local.servers.RedisSetup;
import dev.atoll.coordinator.rpc.Grant;
import dev.atoll.coordinator.rpc.TokenSet;
import dev.atoll.v1.Role;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Map;

/** Fills one volume for each Compose service with just the secrets that it needs. Those that exist are kept. */
final class SecretVolumes {
    private SecretVolumes() {}

    /** Each folder but the coordinator's and Redis's gets a token for the servers that are named after it. */
    static void fill(Path root) throws IOException {
        Path coordinator = root.resolve("coordinator");
        boolean newKey = Files.notExists(coordinator.resolve("signing-key"));
        for (String secret : List.of("admin-token", "viewer-token", "signing-key")) {
            PrivateFiles.secret(coordinator.resolve(secret));
        }
        String password = PrivateFiles.secret(coordinator.resolve("redis-password"));
        writeForRedis(root.resolve("redis/password"), password + "\n");
        writeForRedis(root.resolve("redis/redis.conf"), "requirepass " + RedisSetup.quoted(password) + "\n");

        Variables key = new Variables(Map.of(
                "ATOLL_SIGNING_KEY_FILE", coordinator.resolve("signing-key").toString()));
        for (Path folder : Overlay.entries(root)) {
            String service = folder.getFileName().toString();
            Path token = folder.resolve("token");
            if (!List.of("coordinator", "redis").contains(service) && (newKey || Files.notExists(token))) {
                Role role = service.startsWith("proxy") ? Role.ROLE_PROXY : Role.ROLE_SHARD;
                PrivateFiles.write(token, TokenSet.issue(Section.none(), key, new Grant(role, service + "-*")) + "\n");
            }
        }
    }

    /** Redis runs as another user, and nothing else mounts its volume. */
    private static void writeForRedis(Path file, String text) throws IOException {
        PrivateFiles.write(file, text);
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-r--r--"));
    }
}
