package dev.atoll.coordinator.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.atoll.coordinator.monitoring.Scenery;
import dev.atoll.coordinator.testing.SimulatedShard;
import dev.atoll.coordinator.testing.TestNetwork;
import dev.atoll.v1.PlayerState;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class WatchingTest {
    @RegisterExtension
    final TestNetwork network = new TestNetwork();

    @Test
    void eventsTellWhatHappenedInOrderAndAFloodOfPlayersHidesNoShard() {
        SimulatedShard shard = network.shard("lobby", lobby -> lobby.join("Before"));
        shard.join("Alex");
        network.json("world", "create", "--name", "arena");
        network.json("player", "send", "Alex", "arena");
        shard.quit("Alex");
        network.json("shard", "drain", "lobby");

        assertThat(network.json("events").findValuesAsText("text"))
                .endsWith(
                        "lobby connected, with 1 world and 1 player",
                        "Alex joined lobby/world",
                        "lobby loaded arena",
                        "Alex moved from lobby/world to lobby/arena",
                        "Alex left lobby/arena",
                        "lobby is draining");
        assertThat(network.json("events", "--subject", "ALEX", "--limit", "2").findValuesAsText("type"))
                .containsExactly("player.moved", "player.left");
        assertThat(network.cli("events", "--type", "shar").err()).contains("no event type 'shar'", "shard.connected");

        shard.onLoop(() -> {
            IntStream.range(0, 1100)
                    .forEach(i -> shard.put(PlayerState.newBuilder()
                            .setName("P" + i)
                            .setWorld("world")
                            .build()));
            return true;
        });
        shard.join("Last");
        assertThat(network.json("events", "--type", "player", "--limit", "5000"))
                .hasSize(1000);
        assertThat(network.json("events", "--type", "shard,leader.elected").findValuesAsText("type"))
                .containsExactly("leader.elected", "shard.connected", "shard.draining");
    }

    @Test
    void followingGoesOnThroughAChangeOfLeaderAndRepeatsNothing() throws InterruptedException {
        SimulatedShard shard = network.shard("lobby");
        StringWriter out = new StringWriter();
        Map<String, String> environment =
                Map.of("ATOLL_ADDRESS", network.address().toString(), "ATOLL_TOKEN", TestNetwork.VIEWER_TOKEN);
        Thread follower = new Thread(() -> AtollCli.run(
                environment,
                new PrintWriter(out),
                new PrintWriter(new StringWriter()),
                "events",
                "-f",
                "--type",
                "player",
                "--json"));
        follower.start();
        try {
            shard.join("Alex");
            await().until(() -> out.toString().contains("Alex joined"));
            network.restartCoordinator();
            shard.join("Steve");
            await().until(() -> out.toString().contains("Steve joined"));
        } finally {
            follower.interrupt();
            follower.join();
        }

        assertThat(out.toString().lines()).hasSize(2).allMatch(line -> line.matches("\\{\"time\":\".*}"));
    }

    @Test
    void topPrintsOneReadingWhereThereIsNoTerminal() {
        network.shard("busy").load(Scenery.load(30));
        network.shard("full").join("Alex");

        assertThat(network.cli("top").out())
                .contains("1 player, 2 worlds, 2 of 2 shards ready")
                .containsSubsequence("busy ", "30.0 ms ||||||....", "full ");
        assertThat(network.json("top", "--sort", "players").get("shards").findValuesAsText("name"))
                .containsExactly("full", "busy");
    }

    @Test
    void coloursAreForcedOrForbiddenByTheEnvironment() {
        network.shard("lobby");
        Map<String, String> environment = new HashMap<>(
                Map.of("ATOLL_ADDRESS", network.address().toString(), "ATOLL_TOKEN", TestNetwork.ADMIN_TOKEN));
        Supplier<List<String>> outputs = () -> Stream.of("shard list", "top", "shard --help")
                .map(line -> TestNetwork.cli(environment, line.split(" ")).out())
                .toList();
        List<String> plain = outputs.get();
        assertThat(plain).noneMatch(text -> text.contains("\u001b"));

        environment.put("CLICOLOR_FORCE", "1");
        assertThat(outputs.get()).allMatch(text -> text.contains("\u001b[1m"));
        assertThat(TestNetwork.cli(environment, "shard", "list", "--json").out())
                .doesNotContain("\u001b");

        environment.put("NO_COLOR", "1");
        assertThat(outputs.get()).isEqualTo(plain);
    }
}
