package dev.atoll.testbed.operations;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.atoll.common.Address;
import dev.atoll.common.operations.Pings;
import dev.atoll.testbed.Patience;
import dev.atoll.testbed.bot.Bot;
import dev.atoll.testbed.bot.BotProfile;
import dev.atoll.testbed.network.Cli;
import dev.atoll.testbed.network.EndToEnd;
import dev.atoll.testbed.network.ServerProcess;
import dev.atoll.testbed.network.Testbed;
import dev.atoll.testbed.network.Thorough;
import java.io.IOException;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@EndToEnd
class OperationsIT {
    private final Testbed testbed;
    private final Cli cli;

    @TempDir
    Path folder;

    OperationsIT(Testbed testbed) {
        this.testbed = testbed;
        this.cli = testbed.cli();
    }

    @Test
    void maintenanceRefusesLoginsButNotTheAllowedNorThoseWhoChangeShard() {
        Bot online = testbed.joinOn(testbed.firstShard());
        BotProfile staff = testbed.profile();
        testbed.afterwards(() -> cli.json("maintenance", "disallow", staff.name()));
        testbed.afterwards(() -> cli.json("maintenance", "off"));

        JsonNode on = cli.json(
                "maintenance",
                "on",
                "--message",
                "Back at six",
                "--allow",
                staff.name().toUpperCase(Locale.ROOT));

        assertThat(on.get("warnings")).isEmpty();
        assertThat(refusal()).contains("closed for maintenance", "Back at six");
        Bot allowed = testbed.join(staff);
        cli.json("player", "send", online.name(), testbed.secondShard());
        testbed.awaitStanding(online, testbed.secondShard(), "world");

        assertThat(cli.json("maintenance", "on", "--message", "Back at seven", "--kick")
                        .get("kicked")
                        .asInt())
                .isEqualTo(1);
        assertThat(online.awaitDisconnect()).contains("Back at seven");
        assertThat(allowed.disconnectReason()).isEmpty();

        cli.json("maintenance", "off");
        assertThat(testbed.join().isSpawned()).isTrue();
    }

    @Test
    void thePageTheMetricsAndTheCliAgreeOnWhatRealServersReport() throws IOException {
        String shard = testbed.firstShard();
        String world = testbed.createWorldOn(shard);
        cli.json("ticking", "add", world, "farm", "0", "0", "31", "47");
        Bot bot = testbed.joinOn(shard);
        cli.json("player", "send", bot.name(), world);

        JsonNode overview = new ObjectMapper()
                .readTree(get("overview?"
                        + URLEncoder.encode("{\"detailedShards\":[\"" + shard + "\"],\"playerLimit\":5}", UTF_8)));

        assertThat(overview.at("/players/0/name").asText()).isEqualTo(bot.name());
        JsonNode busiest = overview.at("/shards/0/detail/worlds/0");
        assertThat(busiest.get("name").asText()).isEqualTo(world);
        assertThat(busiest.at("/tickingAreas/0/name").asText()).isEqualTo("farm");
        assertThat(overview.at("/registry/0/shards")).hasSize(2);
        assertThat(Patience.await("the network's metrics")
                        .until(() -> get("metrics"), text -> text.contains("atoll_players")))
                .contains(
                        "atoll_players 1.0",
                        "atoll_shard_ticking_chunks{shard=\"" + shard + "\"} 6.0",
                        "atoll_proxies " + (testbed.hasProxy() ? 1 : 0));
        assertThat(cli.json("top", "--sort", "players").at("/shards/0/name").asText())
                .isEqualTo(shard);
        assertThat(cli.json("events", "--subject", bot.name()).findValuesAsText("text"))
                .last()
                .asString()
                .endsWith("to " + shard + "/" + world);
    }

    @Test
    void doctorFindsNoErrorInAWorkingNetworkOrInItsFiles() {
        List<String> command = new ArrayList<>(List.of(
                "doctor",
                "--server",
                testbed.network().folderOf(testbed.firstShard()).toString()));
        if (testbed.hasProxy()) {
            command.addAll(
                    List.of("--server", testbed.network().folderOf("proxy-1").toString()));
        }

        JsonNode findings = cli.json(command.toArray(String[]::new)).get("findings");

        assertThat(findings.valueStream()
                        .map(finding -> finding.get("level").asText() + " "
                                + finding.get("check").asText() + ": "
                                + finding.get("text").asText()))
                .contains(
                        "ok addresses: every shard answers " + (testbed.hasProxy() ? "the proxy" : "this machine")
                                + " at its address",
                        "ok tokens: " + testbed.firstShard() + " has a shard token")
                .anyMatch(line -> line.startsWith("ok processes"))
                .anyMatch(line -> line.startsWith("ok registry"))
                .noneMatch(line -> line.contains("but these") || line.contains("did not say"))
                .filteredOn(line -> line.startsWith("warning proxy"))
                .hasSize(testbed.hasProxy() ? 2 : 0)
                .allMatch(line -> line.contains("does not check Xbox accounts"));
    }

    @Test
    @Thorough
    void aRestoreUndoesWhatCameAfterTheBackupAndPlayGoesOn() {
        String kept = testbed.createWorldOn(testbed.firstShard());
        String file = folder.resolve("before.atoll").toString();
        cli.json("backup", file);
        String later = testbed.createWorldOn(testbed.secondShard());
        cli.json("shard", "drain", testbed.firstShard());
        testbed.afterwards(() -> cli.run("shard", "undrain", testbed.firstShard()));

        cli.json("restore", file, "--replace");

        testbed.network().awaitWhole();
        Patience.await("the later world to go")
                .until(() -> !Files.exists(testbed.network()
                        .folderOf(testbed.secondShard())
                        .resolve("worlds")
                        .resolve(later)));
        Bot bot = testbed.join();
        cli.json("player", "send", bot.name(), kept);
        testbed.awaitStanding(bot, testbed.firstShard(), kept);
    }

    @Test
    @Thorough
    void maintenanceHoldsWithNoCoordinatorAndThroughAShardsRestart() {
        testbed.afterwards(() -> {
            testbed.network().awaitWhole();
            cli.json("maintenance", "off");
        });
        cli.json("maintenance", "on", "--message", "Still closed");

        testbed.holdDown("coordinator-1");
        if (!testbed.hasProxy()) {
            ServerProcess shard = testbed.network().process(testbed.firstShard());
            shard.stop();
            shard.awaitRestart();
            Map<String, Address> entrance = Map.of(
                    "entrance", new Address("127.0.0.1", testbed.network().port()));
            Patience.await("the shard to listen")
                    .until(() -> Pings.unanswered(entrance).isEmpty());
        }

        assertThat(refusal()).contains("Still closed");
        assertThat(cli.run("doctor").exit()).isEqualTo(3);
    }

    private String refusal() {
        return testbed.connect(testbed.profile(), testbed.network().port()).awaitDisconnect();
    }

    private String get(String path) throws IOException {
        Path home = testbed.network().home();
        HttpRequest request = HttpRequest.newBuilder(
                        URI.create(Files.readString(home.resolve("status-page")).strip() + path))
                .header(
                        "Authorization",
                        "Bearer "
                                + Files.readString(home.resolve("viewer-token")).strip())
                .build();
        return HttpClient.newHttpClient()
                .sendAsync(request, HttpResponse.BodyHandlers.ofString())
                .join()
                .body();
    }
}
