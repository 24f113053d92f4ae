package dev.atoll.coordinator.testing;

import io.lettuce.core.RedisClient;
import io.lettuce.core.RedisURI;
import io.lettuce.core.api.sync.RedisCommands;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import redis.embedded.RedisServer;

/** A real Redis: in a container where there is a Docker engine, and otherwise a process. */
public final class TestRedis implements AutoCloseable {
    private static final boolean IN_DOCKER = RedisContainer.possible();
    private static TestRedis shared;

    static {
        System.out.println(
                IN_DOCKER
                        ? "Redis for these tests: " + RedisContainer.IMAGE + " in Docker, through Testcontainers"
                        : "Redis for these tests: a local process, as no Docker engine publishes ports on this host");
    }

    private interface Step {
        void run() throws IOException;
    }

    private final int port = freePort();
    private final Step starting;
    private final Step stopping;

    /** Each setting is a line of redis.conf. It may name another of these, as {@code 127.0.0.1 PORT}, but no file. */
    public TestRedis(String... settings) {
        List<String> lines =
                Stream.concat(Stream.of("save \"\""), Stream.of(settings)).toList();
        try {
            if (IN_DOCKER) {
                RedisContainer container = new RedisContainer(port, lines);
                starting = container::start;
                stopping = container::stop;
            } else {
                var builder = RedisServer.newRedisServer().bind("127.0.0.1").port(port);
                lines.forEach(builder::setting);
                RedisServer server = builder.build();
                starting = server::start;
                stopping = server::stop;
            }
            starting.run();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** One for all tests, which keep apart by key prefix. It stops with the JVM. */
    public static synchronized TestRedis shared() {
        if (shared == null) {
            shared = new TestRedis();
        }
        return shared;
    }

    public static int freePort() {
        try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            return socket.getLocalPort();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public RedisURI uri() {
        return RedisURI.create("127.0.0.1", port);
    }

    public <T> T query(Function<RedisCommands<String, String>, T> query) {
        try (RedisClient client = RedisClient.create(uri());
                var connection = client.connect()) {
            return query.apply(connection.sync());
        }
    }

    public void start() throws IOException {
        starting.run();
    }

    @Override
    public void close() throws IOException {
        stopping.run();
    }
}
