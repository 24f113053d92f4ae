package dev.atoll.coordinator.store;

import com.google.common.base.Throwables;
import com.google.common.io.Resources;
import dev.atoll.common.tls.TlsFailures;
import io.lettuce.core.ClientOptions;
import io.lettuce.core.RedisClient;
import io.lettuce.core.RedisURI;
import io.lettuce.core.SslOptions;
import io.lettuce.core.TimeoutOptions;
import io.lettuce.core.api.StatefulRedisConnection;
import io.lettuce.core.codec.ByteArrayCodec;
import io.lettuce.core.codec.RedisCodec;
import io.lettuce.core.codec.StringCodec;
import io.lettuce.core.resource.ClientResources;
import io.netty.resolver.DefaultAddressResolverGroup;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.concurrent.TimeUnit;

/** The connection to Redis, and the names of Atoll's keys in it. */
public final class Redis implements AutoCloseable {
    private static final Duration TIMEOUT = Duration.ofSeconds(10);
    private static final Duration SENTINEL_TIMEOUT = Duration.ofSeconds(2);
    private static final TlsFailures.Fixes TLS_FIXES = new TlsFailures.Fixes(
            "redis-tls.ca (ATOLL_REDIS_TLS_CA)",
            "use a name that it has in the URI, and have Sentinel announce host names",
            "redis-tls.certificate (ATOLL_REDIS_TLS_CERTIFICATE)",
            "give the URI its tls-port, or start the URI with redis://");

    private final RedisURI uri;
    private final String prefix;
    private final ClientResources resources;
    private final RedisClient client;
    private final int replicas;

    public Redis(RedisURI uri, String prefix) {
        this(new RedisSettings(uri, SslOptions.create()), prefix);
    }

    /** Does not connect yet: a coordinator may start before its Redis. */
    public Redis(RedisSettings settings, String prefix) {
        this.uri = settings.uri();
        uri.setTimeout(TIMEOUT);
        // A Sentinel that hangs must not keep us from asking the next.
        uri.getSentinels().forEach(sentinel -> sentinel.setTimeout(SENTINEL_TIMEOUT));
        this.prefix = prefix;
        this.replicas = settings.replicas();
        resources = ClientResources.builder()
                // Netty's own resolver would hold a UDP socket open on every interface.
                .addressResolverGroup(DefaultAddressResolverGroup.INSTANCE)
                .build();
        client = RedisClient.create(resources);
        // A write that was reported as failed must not wait in a queue and happen later, nor be sent twice.
        client.setOptions(ClientOptions.builder()
                .autoReconnect(false)
                .disconnectedBehavior(ClientOptions.DisconnectedBehavior.REJECT_COMMANDS)
                .sslOptions(settings.tls())
                .timeoutOptions(TimeoutOptions.enabled(TIMEOUT))
                .build());
    }

    /** A new connection, under Sentinel to the present master. It blocks, and what it gives never reconnects. */
    StatefulRedisConnection<String, byte[]> connect() {
        return client.connect(RedisCodec.of(StringCodec.UTF8, ByteArrayCodec.INSTANCE), uri);
    }

    /** How many replicas must have a write before it is acknowledged. */
    int replicas() {
        return replicas;
    }

    String key(String name) {
        return prefix + ":" + name;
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
        String cause = String.valueOf(Throwables.getRootCause(failure).getMessage());
        if (cause.startsWith("WRONGPASS") || cause.startsWith("NOAUTH")) {
            return "the password is missing or wrong; check redis-password and, for Sentinel, sentinel-password";
        }
        return TlsFailures.of(failure, TLS_FIXES)
                .or(() -> TlsFailures.ofHangUp(cause, "start the URI with rediss://"))
                .orElse(cause);
    }

    @Override
    public void close() {
        client.shutdown(Duration.ZERO, Duration.ofSeconds(2));
        resources.shutdown(0, 2, TimeUnit.SECONDS);
    }
}
