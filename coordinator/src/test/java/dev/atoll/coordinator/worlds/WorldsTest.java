package dev.atoll.coordinator.worlds;

import static java.util.concurrent.CompletableFuture.failedFuture;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import dev.atoll.common.Refusal;
import dev.atoll.coordinator.testing.SimulatedShard;
import dev.atoll.coordinator.testing.TestNetwork;
import dev.atoll.v1.BuildWorld;
import dev.atoll.v1.Load;
import dev.atoll.v1.RemoveWorld;
import dev.atoll.v1.WorldState;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WorldsTest {
    @RegisterExtension
    final TestNetwork network = new TestNetwork();

    @Test
    void aWorldGoesToTheLeastLoadedShard() {
        network.shard("busy")
                .load(Load.newBuilder()
                        .setTickMillis(40)
                        .setHeapMaxBytes(1 << 30)
                        .build());
        SimulatedShard idle = network.shard("idle");

        JsonNode world = network.json("world", "create", "--name", "arena");

        assertThat(world.get("shard").asText()).isEqualTo("idle");
        assertThat(world.get("state").asText()).isEqualTo("ready");
        assertThat(idle.worldNames()).contains("arena");
    }

    @Test
    void aKeyGivesTheSameWorldEvenFromTheNextCoordinator() {
        SimulatedShard shard = network.shard("one");
        String first = network.json("world", "create", "--key", "k").get("name").asText();

        network.restartCoordinator();

        assertThat(network.json("world", "create", "--key", "k").get("name").asText())
                .isEqualTo(first);
        assertThat(shard.worldNames()).containsExactly("world", first);
    }

    @Test
    void aShardThatFailsIsPassedOverForTheNext() {
        network.shard("a").intercept(BuildWorld.class, order -> failedFuture(Refusal.failed("disk full")));
        network.shard("b")
                .load(Load.newBuilder()
                        .setTickMillis(20)
                        .setHeapMaxBytes(1 << 30)
                        .build());

        assertThat(network.json("world", "create").get("shard").asText()).isEqualTo("b");
        assertThat(network.cli("world", "create", "--shard", "a").err()).contains("a: disk full");
    }

    @ParameterizedTest
    @CsvSource({
        "../escape, 2, not a valid world name",
        "ARENA, 1, already exists on one",
        "world, 1, already exists on one"
    })
    void aNameThatIsUnsafeOrTakenIsRefused(String name, int exit, String cause) {
        network.shard("one");
        network.json("world", "create", "--name", "arena");

        var result = network.cli("world", "create", "--name", name);

        assertThat(result.exit()).isEqualTo(exit);
        assertThat(result.err()).contains(cause);
    }

    @Test
    void aWorldThatAtollDidNotMakeIsNeverDeleted() {
        SimulatedShard shard = network.shard("one");

        var result = network.cli("world", "delete", "world");

        assertThat(result.exit()).isEqualTo(1);
        assertThat(result.err()).contains("did not create");
        assertThat(shard.received(RemoveWorld.class)).isEmpty();
    }

    @Test
    void aRestartedShardsLostWorldsAreForgotten() {
        SimulatedShard before = network.shard("one");
        network.json("world", "create", "--name", "arena");
        before.close();
        await().until(() ->
                network.json("world", "list").findValuesAsText("state").equals(List.of("offline")));

        network.shard("one");

        assertThat(network.json("world", "list").findValuesAsText("name")).containsExactly("world");
    }

    @Test
    void aWorldWithNoRecordIsRemovedUnlessItIsLasting() {
        SimulatedShard shard = network.shard("one", setUp -> {
            setUp.world(WorldState.newBuilder()
                    .setName("leftover")
                    .setPlacementId("1")
                    .build());
            setUp.world(WorldState.newBuilder()
                    .setName("build")
                    .setPlacementId("2")
                    .setLasting(true)
                    .build());
        });

        await().untilAsserted(() -> assertThat(shard.worldNames()).containsExactly("world", "build"));
        assertThat(network.json("world", "list").get(0).get("managed").asBoolean())
                .isTrue();
    }

    @Test
    void theRecordsOfAShardThatWillNotReturnCanBeCleared() {
        SimulatedShard shard = network.shard("one");
        network.json("world", "create", "--lasting");
        assertThat(network.cli("shard", "forget", "one").err()).contains("is connected");
        shard.close();
        await().until(() ->
                network.json("shard", "list").get(0).get("state").asText().equals("offline"));

        network.json("shard", "forget", "one");
        network.restartCoordinator();

        assertThat(network.json("shard", "list")).isEmpty();
        assertThat(network.json("world", "list")).isEmpty();
    }
}
