package dev.atoll.coordinator.security;

import static dev.atoll.coordinator.security.Installation.TOKENS;
import static dev.atoll.coordinator.security.Installation.certificate;

import dev.atoll.coordinator.testing.TestRedis;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import okhttp3.tls.HeldCertificate;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.extension.RegisterExtension;
import redis.embedded.core.ExecutableProvider;

/** Against a real Redis that speaks only TLS, and wants a client certificate and a password. */
@EnabledOnOs(value = OS.LINUX, architectures = "amd64", disabledReason = "the other embedded Redis builds lack TLS")
class RedisAccessTest {
    private static final String PASSWORD = "p@ss/w#rd:0123456789";
    private static final String CERTIFIED = "redis-tls: {ca: ca.crt, certificate: client.crt, key: client.key}\n";

    @RegisterExtension
    final Installation site = new Installation();

    private HeldCertificate authority;
    private int port;

    @BeforeEach
    void startRedis() throws IOException {
        authority = site.authority("ca");
        site.issue("redis", certificate(authority, "127.0.0.1"));
        site.issue("client", certificate(authority, "client.test"));
        port = launch("redis", "save \"\"\nrequirepass \"" + PASSWORD + "\"\nuser atoll on >acl-password ~* +@all\n");
    }

    @Test
    void eachThingThatIsWrongIsNamedAndIsPutRightWithoutARestart() throws IOException {
        site.authority("trusted");
        site.issue("client", certificate(authority, "client.test").validityInterval(1000, 2000));
        site.start(
                TOKENS + "redis: rediss://127.0.0.1:" + port + "\n" + CERTIFIED.replace("ca.crt", "trusted.crt"),
                Map.of("ATOLL_REDIS_PASSWORD_FILE", site.write("password", "an-old-password\n")));

        site.awaitSaying("not signed by an authority that is trusted here; set redis-tls.ca", "status");
        site.write("trusted.crt", authority.certificatePem());
        site.awaitSaying("check redis-tls.certificate", "status");
        site.issue("client", certificate(authority, "client.test"));
        site.awaitSaying("the password is missing or wrong", "status");
        site.write("password", PASSWORD + "\r\n");
        site.awaitLeading();
    }

    @Test
    void sentinelHasAPasswordOfItsOwnAndRedisMayHaveAUser() throws IOException {
        int sentinel = launch(
                "sentinel",
                "requirepass sentinel-password\ntls-replication yes\nsentinel monitor main 127.0.0.1 " + port
                        + " 1\nsentinel auth-pass main \"" + PASSWORD + "\"\n",
                "--sentinel");

        site.start(
                TOKENS + CERTIFIED + "redis: rediss-sentinel://127.0.0.1:" + sentinel + "#main\nredis-replicas: 0\n"
                        + "redis-user: atoll\nredis-password: acl-password\n",
                Map.of("ATOLL_SENTINEL_PASSWORD_FILE", site.write("password", "the-wrong-one")));

        site.awaitSaying("sentinel-password", "status");
        site.write("password", "sentinel-password");
        site.awaitLeading();
    }

    @Test
    void aPlainUriForATlsPortIsNamed() throws IOException {
        site.start(TOKENS + "redis: redis://127.0.0.1:" + port + "\n", Map.of());

        site.awaitSaying("rediss://", "status");
    }

    private int launch(String name, String settings, String... options) throws IOException {
        int own = TestRedis.freePort();
        String config = site.write(
                name + ".conf",
                "bind 127.0.0.1\nport 0\ntls-port " + own + "\ntls-cert-file redis.crt\ntls-key-file redis.key\n"
                        + "tls-ca-cert-file ca.crt\n" + settings);
        List<String> command = new ArrayList<>(
                List.of(ExecutableProvider.newJarResourceProvider().get().toString(), config));
        command.addAll(List.of(options));
        Process process = new ProcessBuilder(command)
                .directory(Path.of(site.file("")).toFile())
                .redirectErrorStream(true)
                .redirectOutput(Path.of(site.file(name + ".log")).toFile())
                .start();
        site.closeAfterTest((AutoCloseable) () -> process.destroyForcibly().waitFor());
        return own;
    }
}
