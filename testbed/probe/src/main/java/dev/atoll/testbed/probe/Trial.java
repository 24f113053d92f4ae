package dev.atoll.testbed.probe;

import cn.nukkit.Player;
import cn.nukkit.event.EventHandler;
import cn.nukkit.event.Listener;
import cn.nukkit.event.player.PlayerCommandPreprocessEvent;
import dev.atoll.api.annotation.GameHandler;
import dev.atoll.api.match.EndReason;
import dev.atoll.api.match.Game;
import dev.atoll.api.match.Match;
import java.util.List;
import java.util.concurrent.CompletableFuture;

/** A game that says what happens to it, and does as {@code /api poke <word>} tells it. */
@GameHandler("trial")
final class Trial implements Game, Listener {
    private static final String POKE = "/api poke ";

    private final Match match;

    Trial(Match match) {
        this.match = match;
    }

    @Override
    public void start() {
        List<Player> players = match.players();
        match.tell(
                "trial: started with " + players.stream().map(Player::getName).toList());
        // To those who were there at the start, so that a timer that outlived the match would show.
        match.every(2, () -> players.forEach(player -> player.sendActionBar("trial: tick")));
    }

    @Override
    public void left(Player player) {
        match.tell("trial: " + player.getName() + " left, leaving "
                + match.players().size());
    }

    @Override
    public void ended(EndReason reason) {
        match.tell("trial: ended " + reason);
    }

    @EventHandler
    void poked(PlayerCommandPreprocessEvent event) {
        if (!event.getMessage().startsWith(POKE)) {
            return;
        }
        String word = event.getMessage().substring(POKE.length()).strip();
        match.tell("trial: heard " + word);
        switch (word) {
            case "throw" -> throw new IllegalStateException("the trial was told to throw");
            case "throw-later" ->
                match.when(
                        CompletableFuture.completedFuture(word),
                        any -> match.after(1, () -> {
                            throw new AssertionError("the trial was told to throw");
                        }));
            case "finish" -> match.end();
            default -> {}
        }
    }
}
