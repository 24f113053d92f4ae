package dev.atoll.coordinator.security;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.atoll.common.Address;
import dev.atoll.common.config.YamlFile;
import dev.atoll.common.link.LinkSettings;
import dev.atoll.coordinator.local.files.PrivateFiles;
import dev.atoll.coordinator.server.Coordinator;
import dev.atoll.coordinator.server.CoordinatorSettings;
import dev.atoll.coordinator.testing.SimulatedShard;
import dev.atoll.coordinator.testing.TestNetwork;
import dev.atoll.coordinator.testing.TestRedis;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.UUID;
import okhttp3.tls.HeldCertificate;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/** A folder of settings, secrets and certificates, with a coordinator that runs from it. */
final class Installation implements AfterEachCallback {
    static final String ADMIN = "admin-secret-0123456789";
    static final String SHARD = "shard-secret-0123456789";
    static final String PROXY = "proxy-secret-0123456789";
    static final String TOKENS = "tokens: {admin: " + ADMIN + ", shard: " + SHARD + ", proxy: " + PROXY + "}\n";

    final Address address = new Address("127.0.0.1", TestRedis.freePort());
    private final Deque<AutoCloseable> opened = new ArrayDeque<>();
    private final Path folder =
            Path.of("target", "installations", UUID.randomUUID().toString()).toAbsolutePath();

    static HeldCertificate.Builder certificate(HeldCertificate authority, String name) {
        return new HeldCertificate.Builder().addSubjectAlternativeName(name).signedBy(authority);
    }

    String file(String name) {
        return folder.resolve(name).toString();
    }

    /** In one step, as a secret store would. */
    String write(String name, String text) throws IOException {
        PrivateFiles.write(folder.resolve(name), text);
        return file(name);
    }

    /** A new authority, whose certificate is {@code <name>.crt}. */
    HeldCertificate authority(String name) throws IOException {
        HeldCertificate authority =
                new HeldCertificate.Builder().certificateAuthority(0).build();
        write(name + ".crt", authority.certificatePem());
        return authority;
    }

    /** Writes {@code <name>.crt} and {@code <name>.key}. */
    void issue(String name, HeldCertificate.Builder certificate) throws IOException {
        HeldCertificate held = certificate.build();
        write(name + ".crt", held.certificatePem());
        write(name + ".key", held.privateKeyPkcs8Pem());
    }

    /** Writes the coordinator's config: these lines, its address, and the shared Redis unless they name one. */
    Path configure(String yaml) throws IOException {
        String redis = yaml.contains("redis:")
                ? ""
                : "redis: " + TestRedis.shared().uri().toURI() + "\n";
        return Path.of(write(
                "config.yml", "listen: " + address + "\nkey-prefix: t" + folder.getFileName() + "\n" + redis + yaml));
    }

    Coordinator start(String yaml, Map<String, String> environment) throws IOException {
        return closeAfterTest(new Coordinator(CoordinatorSettings.read(configure(yaml), environment)));
    }

    /** A shard that reads its settings from a file, as the plugin does. It may or may not be let in. */
    SimulatedShard shard(String name, String yaml) throws IOException {
        Path config = Path.of(write(name + ".yml", "coordinators: " + address + "\nname: " + name + "\n" + yaml));
        SimulatedShard shard = new SimulatedShard(LinkSettings.read(YamlFile.read(config), Map.of()), Map.of());
        shard.start();
        return closeAfterTest(shard);
    }

    /** Runs the CLI as the admin, with these further variables, each followed by its value. */
    TestNetwork.Result cli(String command, String... variables) {
        Map<String, String> environment =
                new HashMap<>(Map.of("ATOLL_ADDRESS", address.toString(), "ATOLL_TOKEN", ADMIN));
        for (int i = 0; i < variables.length; i += 2) {
            environment.put(variables[i], variables[i + 1]);
        }
        return TestNetwork.cli(environment, command.split(" "));
    }

    /** Waits until the command prints the text, as a result or as an error. */
    void awaitSaying(String text, String command, String... variables) {
        await().atMost(Duration.ofSeconds(60))
                .pollInterval(Duration.ofMillis(100))
                .untilAsserted(() -> {
                    TestNetwork.Result result = cli(command, variables);
                    assertThat(result.out() + result.err()).contains(text);
                });
    }

    void awaitLeading(String... variables) {
        awaitSaying("(epoch ", "status", variables);
    }

    <T extends AutoCloseable> T closeAfterTest(T resource) {
        opened.push(resource);
        return resource;
    }

    @Override
    public void afterEach(ExtensionContext context) throws Exception {
        while (!opened.isEmpty()) {
            opened.pop().close();
        }
    }
}
