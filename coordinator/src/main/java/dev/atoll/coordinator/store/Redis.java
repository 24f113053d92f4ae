package dev.atoll.coordinator.store;

import com.google.common.base.Throwables;
import com.google.common.io.Resources;
import dev.atoll.common.loop.Futures;
import io.lettuce.core.ClientOptions;
import io.lettuce.core.RedisClient;
import io.lettuce.core.RedisURI;
import io.lettuce.core.ScriptOutputType;
import io.lettuce.core.TimeoutOptions;
import io.lettuce.core.api.StatefulRedisConnection;
import io.lettuce.core.api.async.RedisAsyncCommands;
import io.lettuce.core.codec.ByteArrayCodec;
import io.lettuce.core.codec.RedisCodec;
import io.lettuce.core.codec.StringCodec;
import io.lettuce.core.resource.ClientResources;
import io.lettuce.core.resource.Delay;
import io.netty.resolver.DefaultAddressResolverGroup;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** The connection to Redis, and the names of Atoll's keys in it. */
public final class Redis implements AutoCloseable {
    private static final Duration TIMEOUT = Duration.ofSeconds(10);

    private final RedisURI uri;
    private final String prefix;
    private final ClientResources resources;
    private final RedisClient client;
    private volatile @Nullable StatefulRedisConnection<String, byte[]> connection;

    /** Does not connect yet: a coordinator may start before its Redis. */
    public Redis(RedisURI uri, String prefix) {
        this.uri = RedisURI.builder(uri).withTimeout(TIMEOUT).build();
        this.prefix = prefix;
        resources = ClientResources.builder()
                // Netty's own resolver would hold a UDP socket open on every interface.
                .addressResolverGroup(DefaultAddressResolverGroup.INSTANCE)
                .reconnectDelay(
                        Delay.exponential(Duration.ofMillis(20), Duration.ofMillis(500), 2, TimeUnit.MILLISECONDS))
                .build();
        client = RedisClient.create(resources);
        // A write that was reported as failed must not wait in a queue and happen later.
        client.setOptions(ClientOptions.builder()
                .disconnectedBehavior(ClientOptions.DisconnectedBehavior.REJECT_COMMANDS)
                .timeoutOptions(TimeoutOptions.enabled(TIMEOUT))
                .build());
    }

    /** Blocks to connect on first use, which is the election's. After that Lettuce reconnects by itself. */
    RedisAsyncCommands<String, byte[]> commands() {
        StatefulRedisConnection<String, byte[]> open = connection;
        if (open == null) {
            open = client.connect(RedisCodec.of(StringCodec.UTF8, ByteArrayCodec.INSTANCE), uri);
            connection = open;
        }
        return open.async();
    }

    String key(String name) {
        return prefix + ":" + name;
    }

    /** Scripts are short and sent whole: a retry after NOSCRIPT would let a later write overtake an earlier one. */
    <T> CompletableFuture<T> eval(String script, ScriptOutputType output, List<String> keys, List<byte[]> arguments) {
        return Futures.attempt(() -> commands()
                .<T>eval(script, output, keys.toArray(String[]::new), arguments.toArray(byte[][]::new))
                .toCompletableFuture());
    }

    static String script(String name) {
        try {
            return Resources.toString(Resources.getResource(Redis.class, name), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static byte[] bytes(Object value) {
        return value.toString().getBytes(StandardCharsets.UTF_8);
    }

    static String describe(Throwable failure) {
        return String.valueOf(Throwables.getRootCause(failure).getMessage());
    }

    @Override
    public void close() {
        client.shutdown(Duration.ZERO, Duration.ofSeconds(2));
        resources.shutdown(0, 2, TimeUnit.SECONDS);
    }
}
