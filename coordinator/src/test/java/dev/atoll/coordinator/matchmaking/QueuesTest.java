package dev.atoll.coordinator.matchmaking;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import dev.atoll.common.registry.Fingerprints;
import dev.atoll.coordinator.testing.SimulatedProxy;
import dev.atoll.coordinator.testing.SimulatedShard;
import dev.atoll.v1.BuildWorld;
import dev.atoll.v1.GameMode;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class QueuesTest extends Arcade {
    @Test
    void playersOnDifferentShardsMeetAtTheSpawnsInTheGamesMode() {
        lobby("one", "Alice");
        lobby("two", "Bob");
        host("games");

        String match =
                duel("game-mode: adventure, spawns: [[1, 65, 2], {x: -3, y: 70, z: 4, yaw: 90}]", "Alice", "Bob");

        awaitAt("games/" + match, "Alice", "Bob");
        assertThat(state("Alice").getPosition().getX()).isEqualTo(1.5);
        assertThat(state("Bob").getPosition().getX()).isEqualTo(-2.5);
        assertThat(state("Bob").getPosition().getYaw()).isEqualTo(90);
        assertThat(state("Bob").getGameMode()).isEqualTo(GameMode.GAME_MODE_ADVENTURE);
        assertThat(status("duel").get("playing").asInt()).isEqualTo(2);
        assertThat(queued()).isEmpty();
        awaitRead("Alice", "duel has started");
    }

    @Test
    void theCountdownStartsAtTheMinimumIsCancelledBelowItAndIsShortenedWhenFull() {
        lobby("lobby", "Alice", "Bob", "Carol");
        host("games");
        game("tag", "display-name: Tag, min-players: 2, max-players: 3, countdown: 1h, full-countdown: 1s");

        play("TAG", "Alice");
        awaitRead("Alice", "Tag: place 1 in the queue, 1/2 players");
        assertThat(rows("match", "queues").get(0).get("secondsLeft").isNull()).isTrue();

        play("tag", "Bob");
        awaitRead("Alice", "Tag starts in 3600 s.");
        awaitRead("Bob", "Tag starts in 3600: place 2 in the queue, 2/3 players");

        type("Bob", "leave");
        awaitRead("Alice", "Tag needs more players again.");
        assertThat(rows("match", "queues").get(0).get("secondsLeft").isNull()).isTrue();

        play("tag", "Bob");
        await().until(() -> rows("match", "queues").get(0).get("secondsLeft").asInt() > 60);
        play("tag", "Carol");
        awaitRunning("Alice", "Bob", "Carol");
        assertThat(read("Alice")).contains("Tag starts in 1 s.");
    }

    @Test
    void aCrowdIsDealtIntoFullMatchesAndTheRestWait() {
        List<String> crowd = IntStream.range(0, 41).mapToObj(i -> "P" + i).toList();
        lobby("lobby", crowd.toArray(String[]::new));
        host("a");
        host("b");
        game("quad", "min-players: 4, max-players: 4, countdown: 0, warm-pool: 2");

        play("quad", crowd.toArray(String[]::new));

        await().untilAsserted(() -> assertThat(network.json("match", "list").findValuesAsText("state"))
                .hasSize(10)
                .containsOnly("running"));
        assertThat(rows("match", "list").stream().map(match -> texts(match.get("players"))))
                .containsExactlyInAnyOrderElementsOf(IntStream.range(0, 10)
                        .mapToObj(i -> crowd.subList(4 * i, 4 * i + 4))
                        .toList());
        assertThat(queued()).containsExactly("P40");
    }

    @Test
    void playSaysWhatIsWrongAndSwitchesGames() {
        lobby("lobby", "Alice");
        type("Alice", "play tag");
        game("tag", "");
        game("race", "");

        List.of("play", "play tga", "leave", "play tag", "play tag", "play race")
                .forEach(line -> type("Alice", line));

        assertThat(read("Alice"))
                .containsSubsequence(
                        "There are no games yet.",
                        "Type /play <game>. Games: race, tag",
                        "There is no game named tga. Games: race, tag",
                        "You are not in a queue or a match.",
                        "You are already in the queue for tag.");
        assertThat(network.json("match", "queues").findValuesAsText("game")).containsExactly("race");
    }

    @Test
    void quittingLeavesTheQueueButATransferADroppedLinkOrANewLeaderDoesNot() {
        SimulatedShard one = lobby("one", "Alice", "Bob", "Carol", "Dave");
        lobby("two");
        game("big", "min-players: 8");
        party("Alice", "Bob");
        play("big", "Carol", "Alice", "Dave");

        network.json("player", "send", "Bob", "two");
        dropLink(one);
        assertThat(queued()).containsExactly("Carol", "Alice+Bob", "Dave");
        network.restartCoordinator();
        assertThat(queued()).containsExactly("Carol", "Alice+Bob", "Dave");

        one.quit("Carol");
        one.quit("Alice");
        assertThat(queued()).containsExactly("Bob", "Dave");
        awaitRead("Bob", "The party is over");
    }

    @Test
    void thePlayersOfAShardThatStaysAwayLoseTheirPlace() {
        network.config("matchmaking: {reconnect-grace: 1s}");
        SimulatedShard lobby = lobby("lobby", "Alice");
        game("tag", "");
        play("tag", "Alice");
        assertThat(queued()).containsExactly("Alice");

        stop(lobby);

        await().until(() -> queued().isEmpty());
    }

    @Test
    void playersKeepTheirPlaceWhileNoShardCanTakeTheMatch() {
        lobby("lobby", "Alice", "Bob");
        game("tag", "countdown: 0");
        play("tag", "Alice", "Bob");

        awaitRead("Bob", "No server can start tag right now");
        assertThat(queued()).containsExactly("Alice", "Bob");
        assertThat(status("tag").get("problem").asText()).contains("no shard can take");

        host("games");
        awaitRunning("Alice", "Bob");
        assertThat(status("tag").get("problem").isNull()).isTrue();
    }

    @Test
    void aWorldThatIsNoLongerNeededWhenItIsReadyIsRemoved() {
        lobby("lobby", "Alice", "Bob");
        SimulatedShard games = host("games");
        CompletableFuture<String> built = new CompletableFuture<>();
        games.intercept(BuildWorld.class, order -> built);
        game("tag", "countdown: 0");
        play("tag", "Alice", "Bob");
        awaitRead("Alice", "preparing the arena");

        type("Bob", "leave");
        built.complete("now");

        awaitNothingLeft();
        assertThat(queued()).containsExactly("Alice");
    }

    @Test
    void someoneOnTheDeathScreenIsNotMatchedUntilTheyRespawn() {
        SimulatedShard lobby = lobby("lobby", "Alice", "Bob", "Carol");
        host("games");
        lobby.join(state("Alice").toBuilder().setAlive(false).build());
        game("tag", "countdown: 0, max-players: 2");

        play("tag", "Alice", "Bob", "Carol");

        awaitRunning("Bob", "Carol");
        assertThat(queued()).containsExactly("Alice");
    }

    @Test
    void proxiesShareAQueueButFingerprintsDoNot() {
        SimulatedShard old = shard("old", shard -> {});
        game("tag", "countdown: 0, max-players: 2, warm-pool: 2");
        awaitWarm("tag", 2);
        SimulatedShard fresh =
                shard("fresh", shard -> shard.profile().setFingerprint(Fingerprints.of(Map.of("block a:b", "1"))));
        SimulatedProxy east = new SimulatedProxy(network, "east", old, fresh);
        SimulatedProxy west = new SimulatedProxy(network, "west", old, fresh);
        east.join("Alice", old);
        east.join("Bob", fresh);
        west.join("Carol", fresh);
        west.join("Dave", old);
        party("Alice", "Bob");
        play("tag", "Alice");
        awaitRead("Alice", "Bob has other add-ons loaded");
        type("Bob", "party leave");

        play("tag", "Alice", "Bob", "Carol", "Dave");

        JsonNode onFresh = awaitRunning("Bob", "Carol");
        assertThat(onFresh.get("shard").asText()).isEqualTo("fresh");
        assertThat(awaitRunning("Alice", "Dave").get("shard").asText()).isEqualTo("old");
    }

    @Test
    void aFullShardStillHostsAMatchOfItsOwnPlayers() {
        SimulatedShard only = shard("only", shard -> shard.profile().setMaxPlayers(2));
        only.join("Alice");
        only.join("Bob");

        awaitAt("only/" + duel("", "Alice", "Bob"), "Alice", "Bob");
    }
}
