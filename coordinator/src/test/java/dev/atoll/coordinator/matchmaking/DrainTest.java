package dev.atoll.coordinator.matchmaking;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.atoll.coordinator.testing.SimulatedShard;
import dev.atoll.coordinator.testing.TestNetwork;
import dev.atoll.v1.AwaitDrainedRequest;
import dev.atoll.v1.AwaitDrainedResponse;
import dev.atoll.v1.DrainServiceGrpc;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;

class DrainTest extends Arcade {
    @Test
    void theMatchFinishesWhileTheLobbyAndThePoolMoveAway() {
        SimulatedShard old = shard("old", shard -> {});
        old.join("Alice");
        old.join("Bob");
        String match = duel("warm-pool: 1", "Alice");
        await().until(() -> status("duel").get("warm").asInt() == 1);
        shard("new", shard -> {});

        var drained = CompletableFuture.supplyAsync(() -> network.cli("shard", "drain", "old", "--wait"));

        awaitAt("new/world", "Bob");
        awaitRead("Bob", "Your lobby is closing");
        old.join("Carol");
        awaitAt("new/world", "Carol");
        await().untilAsserted(() -> assertThat(old.worldNames()).containsExactly("world", match));
        awaitRunning("Alice");
        await().until(() -> progress("old").getGameWorlds() == 1);
        assertThat(progress("old").getPlayers()).isEqualTo(1);
        assertThat(drained).isNotDone();

        network.json("match", "end", match);

        await().until(drained::isDone);
        assertThat(drained.join().out()).contains("old is empty.");
        assertThat(placeOf("Alice")).isEqualTo("new/world");
        assertThat(awaitWarm("duel", 1).get(0)).startsWith("new/");
    }

    @Test
    void theOnlyLobbyKeepsItsPlayersUntilThereIsAnother() {
        lobby("only", "Alice");
        host("games");
        network.json("shard", "drain", "only");

        awaitSweeps();
        assertThat(placeOf("Alice")).isEqualTo("only/world");
        assertThat(read("Alice")).isEmpty();
        assertThat(progress("only").getEmpty()).isFalse();

        lobby("other");
        awaitAt("other/world", "Alice");
        assertThat(progress("only").getEmpty()).isTrue();
    }

    @Test
    void undrainBringsBackThePoolAndLetsPlayersStay() {
        SimulatedShard shard = shard("shard", any -> {});
        lobby("other");
        game("tag", "warm-pool: 1");
        awaitWarm("tag", 1);
        network.json("shard", "drain", "shard", "--wait");
        assertThat(shard.worldNames()).containsExactly("world");

        network.json("shard", "undrain", "shard");
        shard.join("Alice");

        awaitWarm("tag", 1);
        awaitSweeps();
        assertThat(placeOf("Alice")).isEqualTo("shard/world");
    }

    @Test
    void aPartyIsMovedToOneLobbyAndKeepsItsPlaceInTheQueue() {
        lobby("old", "Alice", "Bob");
        lobby("a");
        lobby("b");
        game("big", "min-players: 8");
        party("Alice", "Bob");
        play("big", "Alice");

        network.json("shard", "drain", "old", "--wait");

        awaitAt("a/world", "Alice", "Bob");
        assertThat(queued()).containsExactly("Alice+Bob");
    }

    private AwaitDrainedResponse progress(String shard) {
        AwaitDrainedRequest request =
                AwaitDrainedRequest.newBuilder().setShard(shard).build();
        return network.client(TestNetwork.ADMIN_TOKEN)
                .call(channel -> DrainServiceGrpc.newBlockingStub(channel).awaitDrained(request));
    }
}
