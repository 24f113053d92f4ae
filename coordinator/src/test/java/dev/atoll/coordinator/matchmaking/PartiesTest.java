package dev.atoll.coordinator.matchmaking;

import static org.assertj.core.api.Assertions.assertThat;

import dev.atoll.coordinator.testing.SimulatedShard;
import org.junit.jupiter.api.Test;

class PartiesTest extends Arcade {
    @Test
    void aPartyThatDoesNotFitWaitsWholeAndKeepsItsPlace() {
        lobby("one", "Alice", "Bob", "Carol");
        lobby("two", "Dave", "Erin", "Frank");
        host("games");
        game("trio", "min-players: 3, max-players: 3, countdown: 0");
        party("Alice", "Bob");
        party("Carol", "Dave");

        play("trio", "Alice", "Carol", "Erin");
        awaitRunning("Alice", "Bob", "Erin");
        assertThat(queued()).containsExactly("Carol+Dave");

        play("trio", "Frank");
        awaitRunning("Carol", "Dave", "Frank");
    }

    @Test
    void onlyTheLeaderQueuesAndAnyMemberTakesThePartyOut() {
        lobby("lobby", "Alice", "Bob");
        game("big", "min-players: 8");
        party("Alice", "Bob");

        play("big", "Bob");
        assertThat(read("Bob")).contains("Only your party's leader, Alice, can join a queue.");
        play("big", "Alice");
        assertThat(read("Bob")).contains("Alice put your party in the queue for big.");
        assertThat(status("big").get("queued").asInt()).isEqualTo(2);

        type("Bob", "leave");
        assertThat(queued()).isEmpty();
        assertThat(read("Alice")).contains("Your party left the queue for big, because Bob did.");
    }

    @Test
    void aPartyIsToldWhenItIsOrBecomesTooLarge() {
        lobby("lobby", "Alice", "Bob", "Carol", "Dave");
        game("tag", "min-players: 3, max-players: 3, countdown: 1h, full-countdown: 1h");
        play("tag", "Alice", "Bob");

        party("Alice", "Bob", "Carol");
        assertThat(queued()).containsExactly("Alice+Bob+Carol");
        party("Alice", "Dave");
        assertThat(queued()).isEmpty();
        assertThat(read("Dave")).contains("Your party of 4 is too large for tag, which takes at most 3 players.");

        type("Alice", "party kick dave");
        play("tag", "Alice");
        game("tag", "max-players: 2");
        assertThat(queued()).isEmpty();
        awaitRead("Bob", "Your party of 3 is too large for tag, which takes at most 2 players.");
    }

    @Test
    void anInvitationExpires() {
        network.config("matchmaking: {invite-timeout: 1s}");
        lobby("lobby", "Alice", "Bob");

        type("Alice", "party invite bob");
        awaitRead("Bob", "The party invitation from Alice has expired.");
        type("Bob", "party accept Alice");
        type("Alice", "party list");

        assertThat(read("Bob")).last().asString().contains("no such party invitation");
        assertThat(read("Alice")).endsWith("Bob did not answer your party invitation.", "You are not in a party.");
    }

    @Test
    void leadershipPassesOnAndAPartySurvivesANewCoordinator() {
        SimulatedShard lobby = lobby("lobby", "Alice", "Big Bob", "Carol");
        party("Alice", "Big Bob", "Carol");
        network.restartCoordinator();

        lobby.quit("Alice");
        type("Carol", "party list");

        assertThat(read("Carol"))
                .endsWith(
                        "Alice left the party.",
                        "Big Bob now leads the party.",
                        "Party of 2, led by Big Bob: Big Bob, Carol");
    }

    @Test
    void eachMisstepIsExplained() {
        network.config("matchmaking: {max-party-size: 2}");
        SimulatedShard lobby = lobby("lobby", "Alice", "Bob", "Carol", "Dave");

        expect("Alice", "party invite alice", "That is you.");
        expect("Alice", "party invite Zed", "Zed is not online.");
        expect("Alice", "party dance", "Usage: /party invite <player>");
        expect("Alice", "party leave", "You are not in a party.");
        expect("Alice", "party invite Bob", "You invited Bob");
        expect("Alice", "party invite Bob", "You have already invited Bob.");
        expect("Alice", "party invite Carol", "You invited Carol");
        expect("Alice", "party invite Dave", "too many invitations");
        expect("Bob", "party accept", "Bob joined the party.");
        expect("Carol", "party accept", "A party holds at most 2 players.");
        expect("Carol", "party decline", "You declined the party invitation from Alice.");
        expect("Bob", "party invite Dave", "Only the party's leader, Alice, can do that.");
        expect("Alice", "party kick Dave", "Dave is not in your party.");
        expect("Dave", "party invite Bob", "Bob is already in a party.");
        expect("Dave", "party invite Carol", "You invited Carol");
        lobby.quit("Dave");
        expect("Carol", "party accept", "no such party invitation");
    }

    @Test
    void aPartyComesBackToOneLobbyAndCannotQueueWhileAMemberPlays() {
        lobby("one", "Alice");
        lobby("two", "Bob");
        host("games");
        party("Alice", "Bob");
        game("duel", "max-players: 2, countdown: 0");
        play("duel", "Alice");
        String match = awaitRunning("Alice", "Bob").get("name").asText();

        type("Alice", "leave");
        awaitRead("Alice", "You left the duel match.");
        play("duel", "Alice");
        awaitRead("Alice", "Bob is still in a match.");
        network.json("match", "end", match);

        assertThat(placeOf("Bob")).isEqualTo(placeOf("Alice")).endsWith("/world");
    }

    private void expect(String player, String line, String answer) {
        type(player, line);
        assertThat(read(player)).last().asString().contains(answer);
    }
}
