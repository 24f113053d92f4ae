package dev.atoll.coordinator.players;

import static java.util.concurrent.CompletableFuture.failedFuture;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import dev.atoll.common.Refusal;
import dev.atoll.coordinator.testing.SimulatedProxy;
import dev.atoll.coordinator.testing.SimulatedShard;
import dev.atoll.coordinator.testing.TestNetwork;
import dev.atoll.v1.ExpectPlayer;
import dev.atoll.v1.RedirectPlayer;
import dev.atoll.v1.ShardDelta;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class TransfersTest {
    @RegisterExtension
    final TestNetwork network = new TestNetwork();

    @Test
    void withNoProxyThePlayerIsRedirectedAndLandsInTheWorld() {
        SimulatedShard one = network.shard("one");
        network.shard("two");
        one.join("Alice");
        network.json("world", "create", "--name", "arena", "--shard", "two");

        JsonNode sent = network.json("player", "send", "alice", "ARENA");

        assertThat(sent.get("shard").asText()).isEqualTo("two");
        assertThat(sent.get("world").asText()).isEqualTo("arena");
        assertThat(one.received(RedirectPlayer.class)).hasSize(1);
    }

    @Test
    void aPlayerReportedByTwoShardsIsListedOnceWhereTheyLastArrived() {
        SimulatedShard one = network.shard("one");
        SimulatedShard two = network.shard("two");
        one.join("Alice");
        two.join("Alice");
        assertThat(network.json("player", "list").findValuesAsText("shard")).containsExactly("two");

        one.quit("Alice");
        assertThat(network.json("player", "list").findValuesAsText("shard")).containsExactly("two");

        two.close();
        await().until(() -> network.json("player", "list").isEmpty());
    }

    @Test
    void aShardThatReconnectsDoesNotWinBackAPlayerWhoHasMovedOn() {
        SimulatedShard one = network.shard("one");
        one.join("Alice");
        network.shard("two").join("Alice");

        // A gap in the deltas ends the link.
        var before = one.onLoop(() -> {
            one.link().coordinator().notice(ShardDelta.getDefaultInstance());
            return one.link().channel();
        });
        await().until(() -> one.onLoop(
                () -> one.link().channel().isPresent() && !one.link().channel().equals(before)));

        assertThat(network.json("player", "list").findValuesAsText("shard")).containsExactly("two");
    }

    @Test
    void aMoveEndsAsSoonAsItsPlayerHasLeftAndJoinedElsewhere() {
        SimulatedShard one = network.shard("one");
        network.shard("two");
        one.join("Alice");
        one.intercept(RedirectPlayer.class, order -> new CompletableFuture<>());
        var sent = CompletableFuture.supplyAsync(() -> network.cli("player", "send", "Alice", "two"));
        await().until(() -> !one.received(RedirectPlayer.class).isEmpty());

        one.quit("Alice");
        one.join("Alice");

        assertThat(sent.join().err()).contains("did not arrive on two, and has joined one");
    }

    @Test
    void aFailedTransferGivesTheReasonAndLeavesNothingExpected() {
        SimulatedShard one = network.shard("one");
        SimulatedShard two = network.shard("two");
        SimulatedProxy proxy = new SimulatedProxy(network, "proxy", one, two);
        proxy.join("Alice", one);
        proxy.intercept(order -> failedFuture(Refusal.failed("connection refused")));

        var result = network.cli("player", "send", "Alice", "two");

        assertThat(result.exit()).isEqualTo(1);
        assertThat(result.err()).contains("connection refused");
        assertThat(one.player("Alice")).isPresent();
        await().untilAsserted(() -> assertThat(two.received(ExpectPlayer.class))
                .extracting(ExpectPlayer::hasLanding)
                .containsExactly(true, false));
    }

    @Test
    void aPlayerBehindAProxyIsNeverHandedAShardsPrivateAddress() {
        SimulatedShard one = network.shard("one", shard -> shard.profile().setBehindProxy(true));
        network.shard("two");
        one.join("Alice");

        assertThat(network.cli("player", "send", "Alice", "two").err()).contains("proxy", "not connected");
        assertThat(one.received(RedirectPlayer.class)).isEmpty();
    }

    @Test
    void aWorldNameThatSeveralShardsHaveMeansThePlayersOwn() {
        SimulatedShard one = network.shard("one");
        network.shard("two");
        one.join("Alice");

        assertThat(network.json("player", "send", "Alice", "world").get("shard").asText())
                .isEqualTo("one");
        assertThat(network.json("player", "send", "Alice", "two/world")
                        .get("shard")
                        .asText())
                .isEqualTo("two");
        assertThat(network.cli("player", "send", "Alice", "nowhere").err()).contains("no world named nowhere");
    }
}
