package dev.atoll.testbed.faults;

import dev.atoll.testbed.Patience;
import dev.atoll.testbed.network.FreePorts;
import io.lettuce.core.RedisClient;
import io.lettuce.core.RedisException;
import io.lettuce.core.RedisURI;
import io.lettuce.core.api.sync.RedisCommands;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Puts a network's Redis under three real Sentinels, with two replicas and the settings that the manual asks for. */
final class Sentinels implements AutoCloseable {
    private static final String MASTER = "atoll";

    private final RedisClient client = RedisClient.create();
    private final List<Process> processes = new ArrayList<>();
    private final Path folder;
    private final String program;
    private final int original;
    private final String password;
    private final int firstPort = FreePorts.first();
    private final List<Integer> sentinels = List.of(firstPort + 2, firstPort + 3, firstPort + 4);

    Sentinels(Path folder, ProcessHandle redis, RedisURI uri) {
        this.folder = folder;
        this.program = redis.info().command().orElseThrow();
        this.original = uri.getPort();
        this.password = new String(
                uri.getCredentialsProvider().resolveCredentials().block().getPassword());
    }

    void start() throws IOException {
        on(original, redis -> redis.configSet("masterauth", password));
        for (int port : List.of(firstPort, firstPort + 1)) {
            launch(
                    port,
                    List.of(),
                    "replicaof 127.0.0.1 " + original,
                    "requirepass " + password,
                    "masterauth " + password,
                    "appendonly yes",
                    "appendfsync always",
                    "min-replicas-to-write 1");
            awaitReplica(port);
        }
        on(original, redis -> redis.configSet("min-replicas-to-write", "1"));
        for (int port : sentinels) {
            launch(
                    port,
                    List.of("--sentinel"),
                    "sentinel monitor " + MASTER + " 127.0.0.1 " + original + " 2",
                    "sentinel auth-pass " + MASTER + " " + password,
                    "sentinel down-after-milliseconds " + MASTER + " 3000",
                    "sentinel failover-timeout " + MASTER + " 10000");
        }
        for (int port : sentinels) {
            Patience.await("the Sentinels to meet")
                    .ignoreExceptionsInstanceOf(RedisException.class)
                    .until(() -> {
                        try (var sentinel = client.connectSentinel(RedisURI.create("127.0.0.1", port))) {
                            var master = sentinel.sync().master(MASTER);
                            return master.get("num-other-sentinels").equals("2")
                                    && master.get("num-slaves").equals("2");
                        }
                    });
        }
    }

    /** For the coordinators. */
    String uri() {
        return sentinels.stream()
                .map(port -> "127.0.0.1:" + port)
                .collect(Collectors.joining(",", "redis-sentinel://:" + password + "@", "#" + MASTER));
    }

    void awaitPromotion() {
        Patience.await("a replica to be promoted")
                .until(() -> replication(firstPort).contains("role:master")
                        || replication(firstPort + 1).contains("role:master"));
    }

    /** Waits until the first master has become a replica, and holds all that the new one does. */
    void awaitDemotion() {
        awaitReplica(original);
    }

    /** Leaves the first Redis on its own again. */
    @Override
    public void close() {
        for (int i = processes.size() - 1; i >= 0; i--) {
            processes.get(i).destroyForcibly().onExit().join();
        }
        try (client) {
            on(original, redis -> redis.configSet("min-replicas-to-write", "0"));
            on(original, RedisCommands::replicaofNoOne);
            // Sentinel has had it write its role into its file.
            on(original, RedisCommands::configRewrite);
        }
    }

    private void awaitReplica(int port) {
        Patience.await("the Redis on " + port + " to replicate")
                .ignoreExceptionsInstanceOf(RedisException.class)
                .until(() -> replication(port).contains("master_link_status:up"));
    }

    private String replication(int port) {
        return on(port, redis -> redis.info("replication"));
    }

    private <T> T on(int port, Function<RedisCommands<String, String>, T> command) {
        RedisURI uri = RedisURI.Builder.redis("127.0.0.1", port)
                .withPassword(password.toCharArray())
                .build();
        try (var connection = client.connect(uri)) {
            return command.apply(connection.sync());
        }
    }

    private void launch(int port, List<String> options, String... settings) throws IOException {
        Path own = Files.createDirectories(folder.resolve("" + port));
        String common = "bind 127.0.0.1\nport " + port + "\n";
        List<String> command = new ArrayList<>(List.of(
                program,
                Files.writeString(own.resolve("redis.conf"), common + String.join("\n", settings) + "\n")
                        .toString()));
        command.addAll(options);
        Process process = new ProcessBuilder(command)
                .directory(own.toFile())
                .redirectErrorStream(true)
                .redirectOutput(own.resolve("redis.log").toFile())
                .start();
        Runtime.getRuntime().addShutdownHook(new Thread(process::destroyForcibly));
        processes.add(process);
    }
}
