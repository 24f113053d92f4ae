package dev.atoll.coordinator.testing;

import io.lettuce.core.RedisClient;
import io.lettuce.core.RedisURI;
import io.lettuce.core.api.sync.RedisCommands;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.util.function.Function;
import java.util.stream.Stream;
import redis.embedded.RedisServer;

/** A real Redis process. */
public final class TestRedis implements AutoCloseable {
    private static TestRedis shared;

    private final int port = freePort();
    private final RedisServer server;

    public TestRedis(String... settings) {
        try {
            var builder =
                    RedisServer.newRedisServer().bind("127.0.0.1").port(port).setting("save \"\"");
            Stream.of(settings).forEach(builder::setting);
            server = builder.build();
            server.start();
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
        server.start();
    }

    @Override
    public void close() throws IOException {
        server.stop();
    }
}
