package dev.atoll.coordinator.matchmaking;

import static dev.atoll.coordinator.ingame.PlayerCommands.Default.EVERYONE;

import dev.atoll.common.loop.Futures;
import dev.atoll.coordinator.ingame.Invocation;
import dev.atoll.coordinator.ingame.PlayerCommands;
import dev.atoll.coordinator.matches.MatchText;
import dev.atoll.coordinator.matches.Matches;
import dev.atoll.coordinator.matches.Seating;
import dev.atoll.coordinator.players.Players;
import dev.atoll.coordinator.queues.Queues;
import dev.atoll.v1.Player;
import java.util.List;
import java.util.concurrent.CompletableFuture;

/** {@code /play}, {@code /leave} and {@code /spectate}. */
final class PlayCommands {
    private final Players players;
    private final Queues queues;
    private final Matches matches;
    private final Seating seating;

    PlayCommands(Players players, Queues queues, Matches matches, Seating seating) {
        this.players = players;
        this.queues = queues;
        this.matches = matches;
        this.seating = seating;
    }

    void register(PlayerCommands commands) {
        commands.register("play", "Join the queue for a game", EVERYONE, List.of("[game]"), this::play);
        commands.register("leave", "Leave your queue or match", EVERYONE, List.of(""), this::leave);
        commands.register("spectate", "Watch a player's match", EVERYONE, List.of("<player>"), this::spectate);
    }

    private CompletableFuture<?> play(Invocation call) {
        String player = call.player();
        call.next().ifPresentOrElse(game -> queues.join(player, game), () -> queues.offer(player, ""));
        return Futures.done();
    }

    private CompletableFuture<?> leave(Invocation call) {
        // A spectator may be in a queue as well, and leaves both.
        boolean wasQueued = queues.leave(call.player());
        if (!matches.leave(call.player()) && !wasQueued) {
            throw call.refusal(MatchText.NOTHING_TO_LEAVE);
        }
        return Futures.done();
    }

    private CompletableFuture<?> spectate(Invocation call) {
        String spectator = call.player();
        String named = call.lastName();
        if (matches.playedBy(spectator).isPresent()) {
            throw call.refusal(MatchText.LEAVE_FIRST);
        }
        Player watched = players.find(named)
                .filter(player -> matches.playedBy(named).isPresent())
                .orElseThrow(() -> call.refusal(MatchText.NOT_PLAYING, "player", named));
        return seating.spectate(spectator, watched);
    }
}
