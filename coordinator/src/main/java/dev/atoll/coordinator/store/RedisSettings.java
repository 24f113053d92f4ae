package dev.atoll.coordinator.store;

import dev.atoll.common.Log;
import dev.atoll.common.Refusal;
import dev.atoll.common.config.Renewed;
import dev.atoll.common.config.Secret;
import dev.atoll.common.config.Section;
import dev.atoll.common.config.Value;
import dev.atoll.common.config.Variables;
import dev.atoll.common.tls.TlsFiles;
import dev.atoll.common.tls.TlsKeys;
import dev.atoll.coordinator.rpc.Slf4jLog;
import io.lettuce.core.RedisCredentials;
import io.lettuce.core.RedisCredentialsProvider;
import io.lettuce.core.RedisURI;
import io.lettuce.core.SslOptions;
import java.util.Optional;
import org.slf4j.LoggerFactory;

/** Where Redis is, and how to be let in. Passwords and certificates are read again for each connection. */
public record RedisSettings(RedisURI uri, SslOptions tls, int replicas) {
    private static final Log LOG = new Slf4jLog(LoggerFactory.getLogger(RedisSettings.class));

    public RedisSettings(RedisURI uri, SslOptions tls) {
        this(uri, tls, defaultReplicas(uri));
    }

    public static RedisSettings read(Section config, Variables variables) {
        Secret given = variables.secret("ATOLL_REDIS").orElseGet(() -> Secret.of(config.require("redis"), variables));
        RedisURI uri = given.as(RedisSettings::parse);
        Optional<String> user = variables
                .value("ATOLL_REDIS_USER")
                .or(() -> config.get("redis-user"))
                .map(Value::text);
        Optional<Renewed<String>> password = password(config, "redis-password", variables, "ATOLL_REDIS_PASSWORD");
        if (user.isPresent() && password.isEmpty()) {
            throw config.error("redis-user needs redis-password");
        }
        password.ifPresent(current -> uri.setCredentialsProvider(logIn(user, current)));
        password(config, "sentinel-password", variables, "ATOLL_SENTINEL_PASSWORD")
                .ifPresent(current -> {
                    if (uri.getSentinels().isEmpty()) {
                        throw given.error("sentinel-password needs a URI such as redis-sentinel://host:26379#mymaster");
                    }
                    uri.getSentinels()
                            .forEach(sentinel -> sentinel.setCredentialsProvider(logIn(Optional.empty(), current)));
                });
        Section section = config.inner("redis-tls").only("ca", "certificate", "key");
        TlsFiles files = TlsFiles.read(section, "ca", variables, "ATOLL_REDIS_TLS");
        if (!files.isEmpty() && !uri.isSsl()) {
            throw given.error("redis-tls needs a URI that starts with rediss:// or rediss-sentinel://");
        }
        int replicas = variables
                .value("ATOLL_REDIS_REPLICAS")
                .or(() -> config.get("redis-replicas"))
                .map(value -> value.integer(0, 100))
                .orElse(defaultReplicas(uri));
        return new RedisSettings(uri, files.isEmpty() ? SslOptions.create() : tls(files), replicas);
    }

    /** Sentinel promotes a replica, so a write that none has is not safe. */
    private static int defaultReplicas(RedisURI uri) {
        return uri.getSentinels().isEmpty() ? 0 : 1;
    }

    private static RedisURI parse(String text) {
        try {
            return RedisURI.create(text.strip());
        } catch (IllegalArgumentException | IllegalStateException e) {
            // Lettuce's message repeats the URI, password and all.
            throw Refusal.badInput("expected a URI such as redis://127.0.0.1:6379; a password with signs in it is"
                    + " best given as redis-password");
        }
    }

    private static Optional<Renewed<String>> password(Section config, String key, Variables variables, String name) {
        return variables.secret(name, config.get(key)).map(present -> {
            Renewed<String> password = new Renewed<>(
                    key,
                    () -> variables
                            .secret(name)
                            .orElseGet(() -> Secret.of(config.again().require(key), variables))
                            .line());
            password.reportTo(LOG);
            return password;
        });
    }

    private static RedisCredentialsProvider logIn(Optional<String> user, Renewed<String> password) {
        return RedisCredentialsProvider.from(() -> RedisCredentials.just(user.orElse(null), password.get()));
    }

    private static SslOptions tls(TlsFiles files) {
        Renewed<TlsKeys> keys = files.watch("the certificates for Redis");
        keys.reportTo(LOG);
        return SslOptions.builder()
                .jdkSslProvider()
                .sslContext(context -> {
                    TlsKeys current = keys.get();
                    context.keyManager(current.keyManagers()).trustManager(current.trustManagers());
                })
                .build();
    }

    /** Leaves out the passwords, and their lengths. */
    @Override
    public String toString() {
        return uri.getSentinels().isEmpty() ? uri.getHost() + ":" + uri.getPort() : uri.getSentinelMasterId();
    }
}
