package dev.atoll.coordinator.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.atoll.coordinator.testing.SimulatedShard;
import dev.atoll.coordinator.testing.TestNetwork;
import dev.atoll.v1.RemoveWorld;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class StampedeTest {
    @RegisterExtension
    final TestNetwork network = new TestNetwork();

    @Test
    void sixtySimulatedShardsReconnectAtOnceAndNothingIsLostOrRemoved() {
        List<SimulatedShard> shards =
                IntStream.range(0, 60).mapToObj(i -> network.shard("s" + i)).toList();
        shards.forEach(shard -> shard.join("On" + shard.name()));
        IntStream.range(0, 10).forEach(i -> network.json("world", "create"));
        List<String> players = network.json("player", "list").findValuesAsText("name");
        List<String> worlds = network.json("world", "list").findValuesAsText("name");

        network.restartCoordinator();

        await().until(() -> network.json("status").get("readyShards").asInt() == shards.size());
        assertThat(network.json("player", "list").findValuesAsText("name"))
                .hasSize(60)
                .isEqualTo(players);
        assertThat(network.json("world", "list").findValuesAsText("name")).isEqualTo(worlds);
        assertThat(shards).allMatch(shard -> shard.received(RemoveWorld.class).isEmpty());
    }
}
