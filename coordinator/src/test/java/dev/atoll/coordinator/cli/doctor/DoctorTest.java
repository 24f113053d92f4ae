package dev.atoll.coordinator.cli.doctor;

import static java.util.concurrent.CompletableFuture.completedFuture;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.atoll.common.registry.Fingerprints;
import dev.atoll.coordinator.cli.support.Home;
import dev.atoll.coordinator.local.process.Layout;
import dev.atoll.coordinator.local.process.PidFiles;
import dev.atoll.coordinator.monitoring.Scenery;
import dev.atoll.coordinator.monitoring.Web;
import dev.atoll.coordinator.server.Coordinator;
import dev.atoll.coordinator.server.CoordinatorSettings;
import dev.atoll.coordinator.status.Release;
import dev.atoll.coordinator.testing.SimulatedShard;
import dev.atoll.coordinator.testing.TestNetwork;
import dev.atoll.coordinator.testing.TestNetwork.Result;
import dev.atoll.coordinator.testing.TestRedis;
import dev.atoll.v1.ReportServer;
import dev.atoll.v1.ServerReport;
import dev.atoll.v1.ShardProfile;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.DatagramPacket;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import okhttp3.tls.HeldCertificate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DoctorTest {
    @RegisterExtension
    final TestNetwork network = new TestNetwork();

    @TempDir
    Path folder;

    @Test
    void eachFaultOfARunningNetworkIsNamedWithItsFix() throws IOException {
        Scenery.reportRegistry(shard("good", answeringPort(), profile -> {}));
        int unused = TestRedis.freePort();
        Scenery.reportRegistry(
                shard("walled", unused, profile -> profile.setMaxGameVersion("1.21.0")),
                "the palette file bin/vanilla_palette_622.nbt is missing");
        Scenery.reportRegistry(network.shard(
                "old",
                shard -> shard.profile()
                        .setHost("127.0.0.1")
                        .setPort(unused)
                        .setBehindProxy(true)
                        .setFingerprint(Fingerprints.of(Map.of("block other:crate", "id 1")))));

        Result result = doctor(network.address().toString(), TestNetwork.VIEWER_TOKEN);

        assertThat(result.exit()).isEqualTo(1);
        assertThat(findings(result))
                .anyMatch(line -> line.startsWith("ok tokens"))
                .anyMatch(line -> line.matches("warning redis .*append-only.* -> set 'appendonly yes'.*"))
                .anyMatch(line -> line.matches("error addresses old, walled all give 127.0.0.1:.* -> set 'address'.*"))
                .anyMatch(line -> line.matches("warning addresses .*no answer from old \\S+, walled \\S+ -> .*"))
                .anyMatch(line -> line.matches("warning palettes walled: .*vanilla_palette_622.* -> copy .*"))
                .anyMatch(line -> line.matches("warning registry .*block other:crate: old -> .*"))
                .anyMatch(line -> line.matches("warning versions .*an earlier Atoll: old -> install .*"))
                .anyMatch(line -> line.matches("warning versions .*1.21.0 on walled.*"))
                .anyMatch(line -> line.matches("error proxy no proxy is connected.*: old -> .*"));
    }

    @Test
    void shardsThatTakeNoPlayersAndMaintenanceAreNamed() throws IOException {
        shard("closing", answeringPort(), profile -> {});
        SimulatedShard hung = shard("hung", answeringPort(), profile -> {});
        SimulatedShard gone = network.shard("gone");
        network.json("shard", "drain", "closing");
        network.json("shard", "drain", "gone");
        network.json("maintenance", "on");
        gone.close();
        hung.silent(true);
        await().until(() -> network.json("shard", "list")
                .findValuesAsText("state")
                .equals(List.of("draining", "offline", "unresponsive")));

        expect(
                doctor(network.address().toString(), TestNetwork.VIEWER_TOKEN),
                1,
                "error shards no lobby is ready, so nobody can join -> start or undrain",
                "error shards not responding: hung -> take a thread dump",
                "warning shards offline: gone -> start them",
                "warning shards draining: closing -> run 'atoll shard undrain'",
                "warning maintenance logins are refused for maintenance -> run 'atoll maintenance off'");
    }

    @ParameterizedTest
    @CsvSource({
        "15, 0, ok tls %s is good until %s",
        "13, 0, warning tls %s expires at %s -> renew it",
        "-1, 1, error tls %s expired at %s -> renew it"
    })
    void aCertificateIsJudgedByTheDaysThatItHasLeft(int days, int exit, String finding) throws IOException {
        Instant end = Instant.ofEpochSecond(Instant.now().getEpochSecond()).plus(Duration.ofDays(days));
        HeldCertificate held = new HeldCertificate.Builder()
                .validityInterval(0, end.toEpochMilli())
                .build();
        Path certificate = write("own.crt", held.certificatePem());
        write("own.key", held.privateKeyPkcs8Pem());
        Path config = write(
                "coordinator.yml",
                "redis: " + TestRedis.shared().uri().toURI(),
                "tls: {certificate: own.crt, key: own.key}",
                Web.TOKENS);

        expect(doctor("", "", "--config", config.toString()), exit, finding.formatted(certificate, end));
    }

    @Test
    void theProcessesOfAHomeAreCounted() throws IOException {
        Layout layout = new Layout(new Home(folder));
        PidFiles pids = new PidFiles(layout);
        write("token", TestNetwork.ADMIN_TOKEN);
        pids.record("redis", ProcessHandle.current());
        write("run/supervisor.pid", "0");
        expect(doctor("", ""), 3, "error processes the network in " + folder + " is not running, or has lost its");

        pids.record("supervisor", ProcessHandle.current());
        expect(doctor("", ""), 3, "ok processes all 2 processes in " + folder + " run");

        write("run/shard-1.pid", "0");
        expect(doctor("", ""), 3, "error processes shard-1 is not running -> read " + layout.log("shard-1"));
    }

    @Test
    void itSaysWhatIsInTheWayOfTheCoordinator() {
        String closed = "127.0.0.1:" + TestRedis.freePort();
        Web web = Web.of(network);
        String open = network.address().toString();

        expect(doctor(closed, ""), 3, "error coordinators nothing listens on " + closed + " -> start that coordinator");
        expect(
                doctor(web.page().getAuthority(), ""),
                3,
                "error coordinators",
                web.page().getAuthority());
        expect(doctor("no port", ""), 3, "'no port' is not an address");
        expect(doctor(open, ""), 1, "error tokens this CLI has no token -> set ATOLL_TOKEN");
        expect(doctor(open, "not-the-token-at-all"), 1, "error tokens this CLI's token is not accepted");
        expect(
                doctor(closed + "," + open, TestNetwork.SHARD_TOKEN),
                1,
                "is a shard token",
                "warning coordinators nothing listens on " + closed);
        expect(doctor("", ""), 3, "no network is running in " + folder, "run 'atoll up'");
    }

    @Test
    void filesAreJudgedWithNoCoordinatorAndNoTokenIsPrinted() throws IOException {
        String closed = "127.0.0.1:" + TestRedis.freePort();
        write("coordinator.yml", "listen: 0.0.0.0:7420", "redis: redis://:hunter2@" + closed, Web.TOKENS);
        write(
                "proxy/config.yml",
                "permissions:",
                "  TobiasDev: [waterdog.player.list]",
                "servers: {lobby1: {address: 'x'}}");
        write(
                "proxy/plugins/atoll/config.yml",
                "{name: edge, coordinators: '" + closed + "', token: " + TestNetwork.SHARD_TOKEN + "}");
        write("shard/server.properties", "xbox-auth=on");
        write(
                "shard/nukkit-mot.yml",
                "network-settings: {use-waterdog: true}",
                "custom-block-settings: {auto-download-vanilla-palette: false}");
        write(
                "shard/plugins/Atoll/config.yml",
                "{name: lobby, coordinators: '" + closed + "', token: " + TestNetwork.SHARD_TOKEN + "}");

        Result result = doctor(
                "",
                "",
                "--config",
                folder + "/coordinator.yml",
                "--server",
                folder + "/proxy",
                "--server",
                folder + "/shard",
                "--server",
                folder + "/nowhere");

        expect(
                result,
                1,
                "-> set 'advertise'",
                "error redis the Redis of",
                "error addresses for edge, nothing listens on " + closed,
                "error tokens edge has the shard token",
                "-> set 'use_login_extras: true'",
                "still grants permissions to TobiasDev",
                "does not check: lobby1",
                "ok tokens lobby has a shard token",
                "lack: lobby -> set xbox-auth=off",
                "warning palettes lobby has no block palettes",
                "error config there is no " + folder + "/nowhere");
        assertThat(result.out()).doesNotContain("token-for-tests", "hunter2");
    }

    @Test
    void aCoordinatorThatCannotReachRedisSaysSo() throws IOException {
        Path config = write(
                "coordinator.yml",
                "listen: 127.0.0.1:0",
                "redis: redis://127.0.0.1:" + TestRedis.freePort(),
                Web.TOKENS);
        Coordinator alone = network.closeAfterTest(new Coordinator(CoordinatorSettings.read(config)));

        await().untilAsserted(() -> expect(
                doctor(alone.address().toString(), TestNetwork.ADMIN_TOKEN), 3, "error redis", "-> start Redis"));
    }

    private SimulatedShard shard(String name, int port, Consumer<ShardProfile.Builder> change) {
        return network.shard(name, shard -> {
            change.accept(shard.profile().setHost("127.0.0.1").setPort(port));
            shard.link()
                    .onCall(
                            ReportServer.class,
                            asked -> completedFuture(ServerReport.newBuilder()
                                    .setVersion(Release.version())
                                    .build()));
        });
    }

    /** Answers one ping as a game server does. */
    private int answeringPort() throws IOException {
        DatagramSocket socket = network.closeAfterTest(new DatagramSocket(0, InetAddress.getLoopbackAddress()));
        new Thread(() -> {
                    DatagramPacket packet = new DatagramPacket(new byte[64], 64);
                    try {
                        socket.receive(packet);
                        packet.getData()[0] = 0x1c;
                        socket.send(packet);
                    } catch (IOException e) {
                        throw new UncheckedIOException(e);
                    }
                })
                .start();
        return socket.getLocalPort();
    }

    private Path write(String name, String... lines) throws IOException {
        Files.createDirectories(folder.resolve(name).getParent());
        return Files.write(folder.resolve(name), List.of(lines));
    }

    private Result doctor(String address, String token, String... options) {
        return TestNetwork.cli(
                Map.of("ATOLL_HOME", folder.toString(), "ATOLL_ADDRESS", address, "ATOLL_TOKEN", token),
                Stream.concat(Stream.of("doctor", "--json"), Stream.of(options)).toArray(String[]::new));
    }

    private static void expect(Result result, int exit, String... parts) {
        assertThat(String.join("\n", findings(result))).contains(parts);
        assertThat(result.exit()).as(result.out()).isEqualTo(exit);
    }

    private static List<String> findings(Result result) {
        try {
            return new ObjectMapper()
                    .readTree(result.out())
                    .path("findings")
                    .valueStream()
                    .map(finding -> String.join(
                            " ",
                            finding.get("level").asText(),
                            finding.get("check").asText(),
                            finding.get("text").asText(),
                            "->",
                            finding.get("fix").asText()))
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
