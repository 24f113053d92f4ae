package dev.atoll.coordinator.matchmaking;

import static java.util.concurrent.CompletableFuture.failedFuture;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.atoll.common.Refusal;
import dev.atoll.common.loop.Futures;
import dev.atoll.coordinator.testing.SimulatedShard;
import dev.atoll.v1.RedirectPlayer;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class SeatsTest extends Arcade {
    private final CompletableFuture<String> bobSetsOff = new CompletableFuture<>();
    private SimulatedShard lobby;

    @BeforeEach
    void holdBobBack() {
        lobby = lobby("lobby", "Alice", "Bob", "Carol", "Dave");
        host("games");
        lobby.intercept(RedirectPlayer.class, order -> order.getPlayer().equals("Bob") ? bobSetsOff : Futures.done());
    }

    @Test
    void aSeatIsReservedDuringTheTransferAndTheMatchWaitsForIt() {
        game("duel", "max-players: 2, countdown: 0");
        play("duel", "Alice", "Bob");

        awaitRead("Alice", "Waiting for players: 1 of 2 are here");
        var match = rows("match", "list").get(0);
        assertThat(match.get("state").asText()).isEqualTo("starting");
        assertThat(texts(match.get("reserved"))).containsExactly("Bob");

        bobSetsOff.complete("now");
        awaitRunning("Alice", "Bob");
    }

    @Test
    void aSeatIsReleasedIfItsPlayerIsLateAndTheyAreSentBackWhenTheyCome() {
        game("trio", "max-players: 3, countdown: 1h, full-countdown: 0, seat-timeout: 3s");
        play("trio", "Alice", "Bob", "Carol");

        awaitRunning("Alice", "Carol");
        bobSetsOff.complete("late");

        awaitRead("Bob", "You could not be moved to the trio match: you did not arrive within 3 s");
        assertThat(placeOf("Bob")).isEqualTo("lobby/world");
    }

    @Test
    void aTransferThatFailsOnceIsTriedAgain() {
        AtomicBoolean failed = new AtomicBoolean();
        lobby.intercept(
                RedirectPlayer.class,
                order -> failed.getAndSet(true) ? Futures.done() : failedFuture(Refusal.failed("hiccup")));

        awaitAt("games/" + duel("", "Alice", "Bob"), "Alice", "Bob");
    }

    @Test
    void aPartyDoesNotPlayWithoutAMemberWhoCouldNotBeMoved() {
        bobSetsOff.completeExceptionally(Refusal.failed("connection refused"));
        party("Alice", "Bob");
        game("quad", "max-players: 4, countdown: 1h, full-countdown: 0");
        play("quad", "Alice", "Carol", "Dave");

        awaitRunning("Carol", "Dave");

        awaitRead("Bob", "You could not be moved to the quad match: connection refused");
        awaitRead("Alice", "Bob could not be moved to the quad match, so your party has left it.");
        awaitAt("lobby/world", "Alice", "Bob");
    }

    @Test
    void aPartyPlaysWithoutAMemberWhoQuitOnTheWay() {
        party("Alice", "Bob");
        game("trio", "max-players: 3, countdown: 1h, full-countdown: 0");
        play("trio", "Alice", "Carol");
        awaitRead("Alice", "Waiting for players: 2 of 3 are here");

        lobby.quit("Bob");
        bobSetsOff.completeExceptionally(Refusal.notFound("Bob has left the shard"));

        awaitRunning("Alice", "Carol");
    }

    @Test
    void aMatchThatTooFewReachIsCalledOffAndTheOthersAreFirstInTheQueue() {
        game("trio", "min-players: 3, max-players: 3, countdown: 0");
        play("trio", "Alice", "Bob", "Carol");
        awaitRead("Alice", "Waiting for players: 2 of 3 are here");
        game("trio", "min-players: 4");
        play("trio", "Dave");

        bobSetsOff.completeExceptionally(Refusal.failed("connection refused"));

        awaitRead("Alice", "The trio match is off: not enough players arrived.");
        awaitNothingLeft();
        awaitAt("lobby/world", "Alice", "Bob", "Carol");
        assertThat(queued()).containsExactly("Alice", "Carol", "Dave");
    }

    @Test
    void aPlayerWhoLeavesOnTheWayEndsUpInTheLobby() {
        game("trio", "max-players: 3, countdown: 1h, full-countdown: 0");
        play("trio", "Alice", "Bob", "Carol");
        await().until(() -> lobby.received(RedirectPlayer.class).size() == 3);

        type("Bob", "leave");
        awaitRunning("Alice", "Carol");
        bobSetsOff.complete("now");

        awaitRead("Bob", "You left the trio match.");
        assertThat(placeOf("Bob")).isEqualTo("lobby/world");
    }
}
