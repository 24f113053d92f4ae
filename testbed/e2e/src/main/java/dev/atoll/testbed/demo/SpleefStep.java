package dev.atoll.testbed.demo;

import dev.atoll.testbed.Patience;
import dev.atoll.testbed.bot.Bot;
import java.util.List;

/** Plays the example game, from the queue back to the lobby. */
final class SpleefStep implements Step {
    @Override
    public String title() {
        return "Play Spleef to a winner";
    }

    @Override
    public void play(Stage stage) {
        if (stage.network().cli().json("game", "list").isEmpty()) {
            stage.note("Skipped: 'atoll up' left the example out, for the reason that it gave above");
            return;
        }
        List<Bot> bots = stage.bots();
        SpleefPlayers players = new SpleefPlayers(bots.get(0), bots.subList(1, bots.size()));
        Bot winner = players.digger();
        stage.note(winner + " invites the others to a party, and types /play spleef");
        players.enter();
        stage.atoll("match", "list");
        for (Bot victim : players.others()) {
            players.dropInto(victim);
            stage.note(winner + " digs the floor from under " + victim);
        }
        bots.forEach(bot -> SpleefPlayers.awaitTitle(bot, winner + " wins!"));
        Patience.await("the match to be cleared away")
                .until(() -> stage.network().cli().json("match", "list").isEmpty());
        stage.atoll("player", "list");
        winner.awaitFloor();
        winner.run("wins");
        stage.note(winner + " types /wins: " + winner.awaitChat("Spleef wins:"));
    }
}
