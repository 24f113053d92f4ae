package dev.atoll.coordinator.matchmaking;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.atoll.common.lifecycle.Lifecycle;
import dev.atoll.common.lifecycle.LifecycleFolder;
import dev.atoll.common.lifecycle.Pulse;
import dev.atoll.common.lifecycle.Pulse.State;
import dev.atoll.coordinator.rpc.Slf4jLog;
import dev.atoll.coordinator.testing.SimulatedProxy;
import dev.atoll.coordinator.testing.SimulatedShard;
import dev.atoll.v1.Depart;
import dev.atoll.v1.Departure;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.slf4j.LoggerFactory;

/** A server that drains itself, on its own token, because its process is to stop. */
class DepartureTest extends Arcade {
    private volatile boolean empty;

    @Test
    void aShardFinishesItsMatchThroughAChangeOfLeaderAndItsSuccessorIsReady() throws IOException {
        SimulatedShard games = host("games");
        lobby("lobby", "Alice");
        String match = duel("warm-pool: 0", "Alice");
        LifecycleFolder files = lifecycleOf(games);

        files.askToDrain();

        awaitPulse(files, State.DRAINING, "waiting for 1 player and 1 game world");
        assertThat(stateOf("games")).isEqualTo("draining");
        assertThat(stateOf("lobby")).isEqualTo("ready");
        network.stopCoordinator();
        awaitPulse(files, State.DRAINING, "waiting for a coordinator, or for everyone to leave");
        network.restartCoordinator();
        awaitPulse(files, State.DRAINING, "waiting for 1 player and 1 game world");
        awaitRunning("Alice");

        network.json("match", "end", match);

        awaitPulse(files, State.DRAINED, "");
        assertThat(placeOf("Alice")).isEqualTo("lobby/world");
        stop(games);
        lifecycleOf(host("games"));
        assertThat(stateOf("games")).isEqualTo("ready");
    }

    @Test
    void anEmptyShardNeedsNoCoordinatorToStop() throws IOException {
        empty = true;
        LifecycleFolder files = lifecycleOf(lobby("lobby"));
        network.stopCoordinator();
        awaitPulse(files, State.UNLINKED, "");

        files.askToDrain();

        awaitPulse(files, State.DRAINED, "");
    }

    @Test
    void playersInAnyWorldMoveAndTheLastLobbyDoesNotWaitForThoseWithNowhereToGo() {
        SimulatedShard old = shard("old", shard -> {});
        old.join("Alice");
        network.json("world", "create", "--name", "plot", "--shard", "old");
        network.json("player", "send", "Alice", "plot");
        assertThat(depart(old)).isEqualTo(Departure.getDefaultInstance());
        assertThat(placeOf("Alice")).isEqualTo("old/plot");

        lobby("new");

        assertThat(depart(old).getPlayers()).isEqualTo(1);
        awaitAt("new/world", "Alice");
    }

    @Test
    void anOperatorsDrainOutlastsTheRestart() {
        SimulatedShard shard = lobby("lobby");
        network.json("shard", "drain", "lobby");
        depart(shard);
        stop(shard);

        lobby("lobby");

        assertThat(stateOf("lobby")).isEqualTo("draining");
    }

    @Test
    void aProxyWaitsForMatchesAndHandsOverTheOthersOnlyToAProxyThatStays() {
        host("games");
        lobby("lobby", "Alice", "Bob");
        duel("warm-pool: 0", "Alice");
        SimulatedProxy old = new SimulatedProxy(network, "old");
        Depart call = Depart.newBuilder()
                .addAllPlayers(List.of("Alice", "Bob", "NotYetReported"))
                .build();
        Departure waiting = Departure.newBuilder().setPlayers(2).build();
        assertThat(old.call(call, Departure.class)).isEqualTo(waiting);

        SimulatedProxy other = new SimulatedProxy(network, "other");
        assertThat(old.call(call, Departure.class))
                .isEqualTo(waiting.toBuilder().addMovablePlayers("Bob").build());

        other.call(Depart.getDefaultInstance(), Departure.class);
        assertThat(old.call(call, Departure.class)).isEqualTo(waiting);
    }

    private LifecycleFolder lifecycleOf(SimulatedShard shard) {
        LifecycleFolder files = new LifecycleFolder(folder.resolve(shard.name()));
        Lifecycle.serve(
                Map.of(LifecycleFolder.VARIABLE, files.path().toString()),
                shard.loop(),
                shard.link(),
                new Slf4jLog(LoggerFactory.getLogger(DepartureTest.class)),
                () -> empty);
        awaitPulse(files, State.LINKED, "");
        return files;
    }

    private static Departure depart(SimulatedShard shard) {
        return shard.call(Depart.getDefaultInstance(), Departure.class).join();
    }

    private static void awaitPulse(LifecycleFolder files, State state, String detail) {
        await().untilAsserted(() -> assertThat(files.pulse())
                .get()
                .extracting(Pulse::state, Pulse::detail)
                .containsExactly(state, detail));
    }

    private String stateOf(String shard) {
        return rows("shard", "list").stream()
                .filter(row -> row.get("name").asText().equals(shard))
                .findFirst()
                .orElseThrow()
                .get("state")
                .asText();
    }
}
