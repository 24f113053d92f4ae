package dev.atoll.testbed.containers;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.atoll.coordinator.deploy.Docker;
import dev.atoll.testbed.Checkout;
import dev.atoll.testbed.Patience;
import dev.atoll.testbed.bot.Bot;
import dev.atoll.testbed.bot.BotHost;
import dev.atoll.testbed.bot.BotProfile;
import dev.atoll.testbed.demo.SpleefPlayers;
import dev.atoll.testbed.network.NeedsNukkitMot;
import dev.atoll.testbed.network.NeedsProxy;
import dev.atoll.testbed.network.Thorough;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.TestMethodOrder;

/** Follows docs/compose.md. Each test goes on from where the last one left the network. */
@Thorough
@NeedsDocker
@NeedsNukkitMot
@NeedsProxy
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class ComposeIT {
    private static final Path SPLEEF = Checkout.root().resolve("examples/spleef");

    private ComposeNetwork network;
    private BotHost bots;
    private JsonNode started;

    @BeforeAll
    void start() throws IOException {
        network = new ComposeNetwork();
        started = network.start(
                "--shard-plugin", SPLEEF.resolve("target/atoll-spleef.jar").toString());
        bots = BotHost.start(network.output().resolve("bots.log"));
    }

    @AfterAll
    void stop() throws IOException {
        if (bots != null) {
            bots.close();
        }
        network.close();
    }

    @Test
    @Order(1)
    void onlyThePlayersPortIsPublishedAndAShardHoldsOnlyItsOwnToken() {
        assertThat(started.path("address").asText()).isEqualTo("127.0.0.1:" + network.port());
        assertThat(network.containers().stream().flatMap(container -> network.docker("port", container).stream()))
                .containsExactly("19132/udp -> 127.0.0.1:" + network.port());
        assertThat(network.atoll("shard", "list").findValuesAsText("name")).containsExactly("game-1", "lobby-1");
        assertThat(network.docker(
                        "exec", network.containers("game").get(0), "sh", "-c", "echo /run/atoll/* /secrets/*/*"))
                .containsExactly("/run/atoll/token /secrets/*/*");
    }

    @Test
    @Order(2)
    void shardsComeBackUnderTheirNamesWhenARolloutRestartsThem() {
        cli("template", "push", "spleef", "map.mcstructure");
        cli("game", "apply", "game.yml");
        cli("registry", "publish", "addon");
        network.scale(2, 1);

        JsonNode rollout = network.atoll("registry", "rollout");

        assertThat(rollout.path("shards").findValuesAsText("name")).contains("game-1", "lobby-1");
        assertThat(network.atoll("registry", "status").path("upToDate").asBoolean())
                .isTrue();
        assertThat(network.atoll("shard", "list").findValuesAsText("state")).containsExactly("ready", "ready", "ready");
    }

    @Test
    @Order(3)
    void aShardJoinsByScalingAndOneThatGetsSigtermFinishesItsMatchFirst() {
        String old = network.containers("game").get(0);
        network.scale(2, 2);
        JsonNode shards = network.atoll("shard", "list");
        assertThat(shards.findValuesAsText("name")).containsExactly("game-1", "game-2", "lobby-1", "lobby-2");
        assertThat(shards.findValuesAsText("host")).doesNotHaveDuplicates();
        network.atoll("shard", "drain", "game-2");
        try (Bot alex = join("Alex", network.port());
                Bot sam = join("Sam", network.port())) {
            play("game-1", alex, sam);
            network.atoll("shard", "undrain", "game-2");

            terminate(old);

            awaitLog(old, "atoll: Draining: waiting for 2 players and 1 game world");
            assertThat(network.atoll("shard", "list").at("/0/state").asText()).isEqualTo("draining");
            win(alex, sam);
            awaitCleanExit(old);
            play("game-2", alex, sam);
            win(sam, alex);
            assertThat(List.of(alex.connections(), sam.connections())).containsOnly(1);
        }
    }

    @Test
    @Order(4)
    void aLobbyThatGetsSigtermMovesItsPlayers() {
        try (Bot robin = join("Robin", network.port())) {
            String lobby = awaitInLobby(robin);
            String container = network.containers("lobby").stream()
                    .filter(each ->
                            network.docker("logs", each).contains("atoll: Starting " + lobby + " in /data/" + lobby))
                    .findFirst()
                    .orElseThrow();

            terminate(container);

            robin.awaitChat("Your lobby is closing");
            awaitCleanExit(container);
            assertThat(awaitInLobby(robin)).isNotEqualTo(lobby);
            assertThat(robin.connections()).isEqualTo(1);
        }
    }

    @Test
    @Order(5)
    void aProxyThatGetsSigtermWaitsForTheMatchAndHandsItsPlayersToAnother() throws IOException {
        String old = network.containers("proxy").get(0);
        try (Balancer balancer = new Balancer(network.port());
                Bot kim = join("Kim", balancer.port());
                Bot lee = join("Lee", balancer.port())) {
            int other = network.port() + 1;
            String second = network.name() + "_second_proxy";
            network.compose(
                    "run", "-d", "--no-deps", "--name", second, "-p", "127.0.0.1:" + other + ":19132/udp", "proxy");
            awaitState(second, "{{.State.Health.Status}}", "healthy");
            balancer.sendNewClientsTo(other);
            play("game-2", kim, lee);

            terminate(old);

            awaitLog(old, "atoll: Draining: waiting for 2 players");
            win(kim, lee);
            awaitCleanExit(old);
            for (Bot bot : List.of(kim, lee)) {
                bot.awaitChat("the proxy that you were on is stopping");
                assertThat(bot.connections()).isEqualTo(2);
                awaitInLobby(bot);
            }
        }
    }

    private void cli(String... arguments) {
        List<String> run = List.of("run", "--rm", "-T", "-v", SPLEEF + ":/work:ro", "cli");
        network.compose(Docker.join(run, arguments).toArray(String[]::new));
    }

    private Bot join(String name, int port) {
        return bots.connect(BotProfile.named(name), port).awaitSpawn();
    }

    private void play(String shard, Bot... players) {
        for (Bot bot : players) {
            awaitInLobby(bot);
            bot.forget();
            bot.run("play spleef");
        }
        for (Bot bot : players) {
            awaitShown(bot, "Dig!");
            assertThat(bot.awaitFloor().name()).isEqualTo("spleef:floe");
        }
        assertThat(network.atoll("match", "list").findValuesAsText("shard")).containsExactly(shard);
    }

    private static void win(Bot winner, Bot loser) {
        new SpleefPlayers(winner, List.of(loser)).dropInto(loser);
        awaitShown(winner, winner.name() + " wins!");
    }

    private static void awaitShown(Bot bot, String text) {
        bot.await(
                text,
                () -> bot.messages().stream().anyMatch(message -> message.text().contains(text)));
    }

    private String awaitInLobby(Bot bot) {
        return network.awaitRow(
                        "player",
                        bot.name() + " to be in a lobby",
                        player -> player.path("name").asText().equals(bot.name())
                                && player.path("shard").asText().startsWith("lobby-"))
                .path("shard")
                .asText();
    }

    /** As {@code docker stop} does, but without waiting. */
    private void terminate(String container) {
        network.docker("update", "--restart=no", container);
        network.docker("kill", "--signal=TERM", container);
    }

    private void awaitLog(String container, String line) {
        Patience.await(line)
                .pollInterval(Duration.ofSeconds(1))
                .until(() -> network.docker("logs", container).contains(line));
    }

    private void awaitState(String container, String format, String state) {
        Patience.await("the container to be " + state)
                .pollInterval(Duration.ofSeconds(1))
                .until(() -> network.inspect(container, format).equals(state));
    }

    private void awaitCleanExit(String container) {
        awaitState(container, "{{.State.Status}}", "exited");
        assertThat(network.inspect(container, "{{.State.ExitCode}}")).isEqualTo("0");
        assertThat(network.docker("logs", container)).contains("atoll: Drained");
    }
}
