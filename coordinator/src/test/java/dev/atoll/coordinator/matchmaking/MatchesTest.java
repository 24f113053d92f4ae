package dev.atoll.coordinator.matchmaking;

import static java.util.concurrent.CompletableFuture.failedFuture;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.atoll.common.Refusal;
import dev.atoll.common.loop.Futures;
import dev.atoll.coordinator.testing.SimulatedShard;
import dev.atoll.v1.ExpectPlayer;
import dev.atoll.v1.GameMode;
import dev.atoll.v1.RedirectPlayer;
import dev.atoll.v1.RemoveWorld;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;

class MatchesTest extends Arcade {
    @Test
    void endingAMatchReturnsPlayersSpectatorsAndVisitorsAndLeavesNothing() {
        lobby("lobby", "Alice", "Bob", "Carol", "Dave");
        host("games");
        String match = duel("", "Alice", "Bob");
        type("Carol", "spectate Alice");
        network.json("player", "send", "Dave", match);
        type("Dave", "leave");
        awaitAt("lobby/world", "Dave");
        network.json("player", "send", "Dave", match);

        network.json("match", "end", match);

        for (String player : List.of("Alice", "Bob", "Carol", "Dave")) {
            assertThat(placeOf(player)).isEqualTo("lobby/world");
            awaitRead(player, "The duel match is over.");
        }
        assertThat(gameWorlds()).isEmpty();
        network.restartCoordinator();
        awaitNothingLeft();
        assertThat(network.cli("match", "end", match).err()).contains("no match named " + match);
    }

    @Test
    void everyWayOutOfTheArenaGivesUpTheSeatAndTheIdleWorldGoes() {
        lobby("lobby", "Alice", "Bob", "Carol", "Dave");
        SimulatedShard games = host("games");
        String kept = network.json("world", "create").get("name").asText();
        duel("idle-timeout: 1s", "Alice", "Bob", "Carol", "Dave");

        type("Alice", "leave");
        awaitRunning("Bob", "Carol", "Dave");
        network.json("player", "send", "Bob", kept);
        awaitRunning("Carol", "Dave");
        // She has respawned in the default world of a shard that is no lobby.
        games.join(state("Carol").toBuilder().setWorld("world").build());
        awaitRunning("Dave");
        awaitRead("Dave", "Carol left the match.");
        games.quit("Dave");

        await().until(() -> rows("match", "list").isEmpty());
        awaitAt("lobby/world", "Alice", "Carol");
        assertThat(placeOf("Bob")).isEqualTo("games/" + kept);
        assertThat(games.worldNames()).containsExactly("world", kept);
    }

    @Test
    void aPlayerWhoIsSentToAnotherShardIsToldThatTheyLeft() {
        lobby("lobby", "Alice");
        host("games");
        duel("", "Alice");

        network.json("player", "send", "Alice", "lobby");

        awaitRead("Alice", "You left the duel match.");
    }

    @Test
    void aMatchEndsAtItsMaximumLifetimeButAWorldWithNoGameStays() {
        lobby("lobby", "Alice");
        SimulatedShard games = host("games");
        String kept = network.json("world", "create").get("name").asText();
        game("solo", "max-players: 1, countdown: 0, max-lifetime: 1s, idle-timeout: 0");

        play("solo", "Alice");

        awaitRead("Alice", "The solo match is over: time is up.");
        assertThat(placeOf("Alice")).isEqualTo("lobby/world");
        await().untilAsserted(() -> assertThat(games.worldNames()).containsExactly("world", kept));
    }

    @Test
    void aSpectatorTakesNoSeatAndDoesNotKeepTheMatchAlive() {
        lobby("lobby", "Alice", "Bob", "Carol");
        host("games");
        String match = duel("spawns: [7, 65, 9], idle-timeout: 0", "Alice");
        type("Bob", "spectate Carol");
        type("Alice", "spectate Alice");
        awaitRead("Bob", "Carol is not playing in a match.");
        awaitRead("Alice", "You are in a match. Type /leave first.");

        type("Bob", "spectate alice");
        type("Carol", "spectate Alice");

        assertThat(placeOf("Bob")).isEqualTo("games/" + match);
        assertThat(state("Bob").getGameMode()).isEqualTo(GameMode.GAME_MODE_SPECTATOR);
        assertThat(state("Bob").getPosition()).isEqualTo(state("Alice").getPosition());
        assertThat(texts(awaitRunning("Alice").get("spectators"))).containsExactly("Bob", "Carol");

        play("duel", "Carol");
        awaitRunning("Carol");
        assertThat(texts(awaitRunning("Alice").get("spectators"))).containsExactly("Bob");
        type("Alice", "leave");
        awaitRead("Bob", "The duel match is over.");
        assertThat(placeOf("Bob")).isEqualTo("lobby/world");
    }

    @Test
    void aMatchSurvivesADroppedLinkAndANewCoordinatorWhichSeesWhoLeftMeanwhile() {
        lobby("lobby", "Alice", "Bob", "Carol", "Dave");
        SimulatedShard games = host("games");
        String match = duel("idle-timeout: 0", "Alice", "Bob", "Carol");
        type("Dave", "spectate Bob");
        dropLink(games);
        awaitSweeps();
        awaitRunning("Alice", "Bob", "Carol");

        network.stopCoordinator();
        await().until(() -> !games.onLoop(() -> games.link().coordinator().connected()));
        games.quit("Carol");
        network.restartCoordinator();

        assertThat(texts(awaitRunning("Alice", "Bob").get("spectators"))).containsExactly("Dave");
        network.json("match", "end", match);
        awaitAt("lobby/world", "Alice", "Bob", "Dave");
        awaitNothingLeft();
    }

    @Test
    void aPlayerWhomTheirLastShardStillReportsKeepsTheirSeatThroughADroppedLink() {
        SimulatedShard lobby = lobby("lobby", "Alice");
        SimulatedShard games = host("games");
        // Her client connects to the next shard without a goodbye to this one.
        lobby.intercept(RedirectPlayer.class, order -> {
            String arena =
                    games.received(ExpectPlayer.class).get(0).getLanding().getWorld();
            return CompletableFuture.runAsync(() -> games.join(
                            state("Alice").toBuilder().setWorld(arena).build()))
                    .thenCompose(joined -> new CompletableFuture<>());
        });
        duel("", "Alice");

        dropLink(games);

        awaitSweeps();
        awaitRunning("Alice");
    }

    @Test
    void aMatchIsLostWithAShardThatStaysAwayAndItsPlayersAreToldWhereverTheyTurnUp() {
        network.config("matchmaking: {reconnect-grace: 2s}");
        SimulatedShard lobby = lobby("lobby", "Alice", "Bob");
        SimulatedShard games = host("games");
        duel("", "Alice", "Bob");

        stop(games);
        lobby.join("Alice");
        awaitRead("Alice", "Your duel match was lost");
        awaitNothingLeft();
        lobby.join("Bob");
        awaitRead("Bob", "Your duel match was lost");
    }

    @Test
    void aMatchIsLostAtOnceWhenItsShardComesBackWithoutIt() {
        network.config("matchmaking: {reconnect-grace: 1h}");
        SimulatedShard lobby = lobby("lobby", "Alice");
        SimulatedShard games = host("games");
        duel("", "Alice");

        stop(games);
        host("games");

        awaitNothingLeft();
        lobby.join("Alice");
        awaitRead("Alice", "Your duel match was lost");
    }

    @Test
    void aMatchOnAnOfflineShardCanBeEndedFromTheCli() {
        network.config("matchmaking: {reconnect-grace: 1h}");
        lobby("lobby", "Alice");
        SimulatedShard games = host("games");
        String match = duel("", "Alice");
        stop(games);

        network.json("match", "end", match);

        awaitNothingLeft();
    }

    @Test
    void deletingAMatchsWorldEndsTheMatch() {
        lobby("lobby", "Alice", "Bob");
        host("games");

        network.json("world", "delete", duel("", "Alice", "Bob"));

        awaitAt("lobby/world", "Alice", "Bob");
        awaitRead("Bob", "The duel match is over.");
        awaitNothingLeft();
    }

    @Test
    void aUsedWorldThatCouldNotBeDeletedNeverPassesForWarmAndIsDeletedLater() {
        lobby("lobby", "Alice");
        SimulatedShard games = host("games");
        String match = duel("warm-pool: 1", "Alice");
        games.intercept(RemoveWorld.class, order -> failedFuture(Refusal.failed("the disk is busy")));

        assertThat(network.cli("match", "end", match).err()).contains("the disk is busy");
        network.restartCoordinator();
        assertThat(network.json("match", "list").findValuesAsText("state")).containsExactly("ended");
        games.intercept(RemoveWorld.class, order -> Futures.done());

        assertThat(awaitWarm("duel", 1)).doesNotContain("games/" + match);
        assertThat(rows("match", "list")).isEmpty();
    }

    @Test
    void withNoLobbyOpenLeavingStillGetsAPlayerOutOfTheArena() {
        SimulatedShard lobby = lobby("lobby", "Alice");
        host("games");
        duel("", "Alice");
        stop(lobby);

        type("Alice", "leave");

        awaitAt("games/world", "Alice");
    }
}
