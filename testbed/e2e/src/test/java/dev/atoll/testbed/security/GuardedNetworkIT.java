package dev.atoll.testbed.security;

import static org.assertj.core.api.Assertions.assertThat;

import dev.atoll.testbed.Checkout;
import dev.atoll.testbed.Patience;
import dev.atoll.testbed.bot.Bot;
import dev.atoll.testbed.bot.BotProfile;
import dev.atoll.testbed.network.Cli;
import dev.atoll.testbed.network.CliResult;
import dev.atoll.testbed.network.Engines;
import dev.atoll.testbed.network.LocalNetwork;
import dev.atoll.testbed.network.NeedsProxy;
import dev.atoll.testbed.network.ServerProcess;
import dev.atoll.testbed.network.Thorough;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import okhttp3.tls.HeldCertificate;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.TestMethodOrder;

/** One network of its own, which is moved to mutual TLS and then loses its coordinator. The steps build on another. */
@Thorough
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class GuardedNetworkIT {
    private static final String SHARD = "shard-1";
    private static final String PROXY = "proxy-1";
    private static final String COORDINATOR = "coordinator-1";
    private static final BotProfile OPERATOR = BotProfile.named("Operator");

    private final Path home = Checkout.root().resolve("testbed/e2e/target/guarded");
    private final LocalNetwork network = new LocalNetwork(home, Engines.fromSystemProperties());
    private final Path coordinatorConfig = home.resolve(COORDINATOR + "/config.yml");
    private final Path shardConfig = home.resolve(SHARD + "/plugins/Atoll/config.yml");
    private final HeldCertificate authority =
            new HeldCertificate.Builder().certificateAuthority(0).build();
    private final List<String> secrets = new ArrayList<>();
    private Cli cli;
    private int shardPort;

    @BeforeAll
    void start() throws IOException {
        network.clear();
        network.start(
                line -> {},
                "--shards",
                "1",
                "--addon",
                Checkout.root().resolve("examples/addon").toString());
        cli = network.cli();
        shardPort = network.shard(SHARD).orElseThrow().path("port").asInt();
        for (String file : List.of("token", "secrets/shard-token", "secrets/proxy-token", "secrets/redis-password")) {
            secrets.add(Files.readString(home.resolve(file)).strip());
        }
    }

    @AfterAll
    void stop() {
        network.close();
    }

    @Test
    @Order(1)
    void thePackagedPluginsLinkOverMutualTlsWithATokenForTheShardsNameAlone() throws IOException {
        Files.writeString(home.resolve("ca.crt"), authority.certificatePem());
        issue("coordinator");
        issue("client");
        secrets.add(UUID.randomUUID().toString());
        Files.writeString(home.resolve("signing-key"), secrets.get(secrets.size() - 1));
        edit(
                coordinatorConfig,
                text -> text.replaceFirst("tokens:\n( +)", "tokens:\n$1signing-key: {file: ../signing-key}\n$1")
                        + "tls: {certificate: ../coordinator.crt, key: ../coordinator.key, client-ca: ../ca.crt}\n");
        newShardToken();
        String tls = "tls: {ca: ../../../ca.crt, certificate: ../../../client.crt, key: ../../../client.key,"
                + " server-name: coordinator.test}\n";
        edit(shardConfig, text -> text.replaceFirst("(?m)^token:.*", "token: {file: token}") + tls);
        cli = cli.with(
                        "ATOLL_ADDRESS",
                        Files.readString(home.resolve("address")).strip())
                .with("ATOLL_TLS_CA", home.resolve("ca.crt").toString())
                .with("ATOLL_TLS_CERTIFICATE", home.resolve("client.crt").toString())
                .with("ATOLL_TLS_KEY", home.resolve("client.key").toString())
                .with("ATOLL_TLS_SERVER_NAME", "coordinator.test");

        network.process(COORDINATOR).stop();
        awaitLog(SHARD, "it may use TLS", 1);
        network.process(SHARD).stop();
        if (network.engines().hasProxy()) {
            edit(home.resolve(PROXY + "/plugins/atoll/config.yml"), text -> text + tls);
            network.process(PROXY).stop();
        }

        awaitWhole();
        try (Bot bot = network.connect(OPERATOR, network.port()).awaitSpawn()) {
            Patience.await("the bot to be listed")
                    .until(() -> cli.runJson("exec", "op Operator").exit() == 0);
            cli.json("exec", "tell @a over TLS");
            bot.awaitChat("over TLS");
        }
    }

    @Test
    @Order(2)
    void aShardsTokenIsReplacedAndTheOldOneRevokedWithoutDroppingItsLink() throws IOException {
        String old = Files.readString(shardConfig.resolveSibling("token")).strip();
        long drops = count(COORDINATOR, "shard " + SHARD + " disconnected");

        newShardToken();
        awaitLog(COORDINATOR, SHARD + " renewed its token", 1);
        edit(coordinatorConfig, text -> text.replaceFirst("tokens:\n( +)", "tokens:\n$1revoked: " + old + "\n$1"));

        Patience.await("the revocation")
                .until(() -> cli.with("ATOLL_TOKEN", old).run("status").err().contains("missing or wrong"));
        cli.json("exec", "list");
        assertThat(count(COORDINATOR, "shard " + SHARD + " disconnected")).isEqualTo(drops);
    }

    @Test
    @Order(3)
    @NeedsProxy
    void withNoCoordinatorOnlyTheProxysLoginsGetInEvenAfterBothRestart() throws IOException {
        Patience.await("vouchers to be required")
                .until(() -> cli.json("logins", "status").path("required").asBoolean());
        cli.json("logins", "rotate-key");
        ServerProcess coordinator = network.process(COORDINATOR);
        coordinator.kill();
        coordinator.awaitRestart();
        coordinator.freeze();
        try {
            assertOnlyTheProxyLetsTheOperatorIn();

            restart(SHARD, PROXY);
            assertOnlyTheProxyLetsTheOperatorIn();
        } finally {
            coordinator.thaw();
        }
        awaitWhole();
    }

    @Test
    @Order(4)
    void aShardWhoseSettingsAreBrokenStaysGuardedAndOneWithNoProxyCanBeToldToAdmitNobody() throws IOException {
        boolean proxied = network.engines().hasProxy();
        edit(shardConfig, text -> text + (proxied ? "lobby: perhaps\n" : "vouched-logins: always\n"));

        restart(SHARD);

        assertThat(count(SHARD, "This server is not joining the network")).isEqualTo(proxied ? 1 : 0);
        assertTurnedAway();
    }

    @Test
    @Order(5)
    void noLogHoldsASecret() throws IOException {
        try (Stream<Path> files = Files.walk(home)) {
            List<Path> logs = files.filter(file ->
                            file.toString().endsWith(".log") && !file.toString().contains("worlds"))
                    .toList();
            assertThat(logs).contains(log(COORDINATOR), log(SHARD));
            for (Path log : logs) {
                assertThat(Files.readString(log, StandardCharsets.ISO_8859_1))
                        .as("%s", log)
                        .doesNotContain(secrets);
            }
        }
    }

    private void assertOnlyTheProxyLetsTheOperatorIn() throws IOException {
        try (Bot operator = network.connect(OPERATOR.recording("resource_packs_info"), network.port())
                .awaitSpawn()) {
            assertThat(operator.wire()
                            .received("resource_packs_info")
                            .get(0)
                            .fields()
                            .path("texture_packs"))
                    .isNotEmpty();
            long quits = count(SHARD, "Operator.* logged out");

            assertTurnedAway();

            operator.say("still here");
            operator.awaitChat("still here");
            assertThat(count(SHARD, "Operator.* logged out")).isEqualTo(quits);
        }
    }

    private void assertTurnedAway() {
        try (Bot stranger = network.connect(OPERATOR, shardPort)) {
            assertThat(stranger.awaitDisconnect()).contains(DirectLoginIT.TURNED_AWAY);
            assertThat(stranger.isSpawned()).isFalse();
        }
    }

    /** Goes by the logs, since there may be no coordinator to ask. */
    private void restart(String... servers) throws IOException {
        Map<String, Long> starts = new HashMap<>();
        String started = "Done \\(|Started query on";
        for (String server : servers) {
            starts.put(server, count(server, started));
            network.process(server).kill();
        }
        starts.forEach((server, before) -> awaitLog(server, started, before + 1));
    }

    private void issue(String name) throws IOException {
        HeldCertificate certificate = new HeldCertificate.Builder()
                .addSubjectAlternativeName(name + ".test")
                .signedBy(authority)
                .build();
        Files.writeString(home.resolve(name + ".crt"), certificate.certificatePem());
        Files.writeString(home.resolve(name + ".key"), certificate.privateKeyPkcs8Pem());
        secrets.add(certificate.privateKeyPkcs8Pem().lines().toList().get(1));
    }

    private void newShardToken() throws IOException {
        Path file = shardConfig.resolveSibling("token");
        cli.json("token", "shard", SHARD, "--config", coordinatorConfig.toString(), "--out", file.toString());
        secrets.add(Files.readString(file).strip());
    }

    private void awaitWhole() {
        Patience.await("every server to be back")
                .atMost(Patience.BOUND.multipliedBy(3))
                .until(() -> {
                    CliResult status = cli.runJson("status");
                    return status.exit() == 0
                            && status.json().path("readyShards").asInt() == 1
                            && status.json().path("proxies").isEmpty()
                                    != network.engines().hasProxy();
                });
    }

    private void awaitLog(String server, String regex, long lines) {
        Patience.await(server + " to log " + regex)
                .atMost(Patience.BOUND.multipliedBy(3))
                .until(() -> count(server, regex) >= lines);
    }

    private long count(String server, String regex) throws IOException {
        return Files.readAllLines(log(server), StandardCharsets.ISO_8859_1).stream()
                .filter(Pattern.compile(regex).asPredicate())
                .count();
    }

    private Path log(String server) {
        return network.logFolder().resolve(server + ".log");
    }

    private static void edit(Path file, UnaryOperator<String> change) throws IOException {
        Files.writeString(file, change.apply(Files.readString(file)));
    }
}
