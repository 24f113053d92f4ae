package dev.atoll.coordinator.commands;

import com.google.protobuf.Empty;
import dev.atoll.common.Names;
import dev.atoll.common.loop.Futures;
import dev.atoll.common.loop.Loop;
import dev.atoll.coordinator.players.PlayerListener;
import dev.atoll.coordinator.players.Players;
import dev.atoll.coordinator.players.Transfers;
import dev.atoll.v1.Player;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;

/** Holds commands for players who are between shards, and lets them go on in the order in which they came. */
final class Arrivals implements PlayerListener {
    /** How long someone who has just vanished may take to turn up, when it was not Atoll that moved them. */
    private static final Duration GRACE = Duration.ofSeconds(3);

    private final Loop loop;
    private final Players players;
    private final Transfers transfers;
    private final Map<String, List<CompletableFuture<Empty>>> waiting = new HashMap<>();

    Arrivals(Loop loop, Players players, Transfers transfers) {
        this.loop = loop;
        this.players = players;
        this.transfers = transfers;
        players.addListener(this);
    }

    /** Whether a command can be sent to the player's shard now. */
    boolean inPlace(String player) {
        return !waiting.containsKey(Names.key(player))
                && !transfers.inTransit(player)
                && players.find(player).isPresent();
    }

    /** Completes once the player is in place, or has evidently left the network. */
    CompletableFuture<Empty> await(String player) {
        if (inPlace(player)) {
            return Futures.done();
        }
        CompletableFuture<Empty> turn = new CompletableFuture<>();
        List<CompletableFuture<Empty>> queue = waiting.computeIfAbsent(Names.key(player), key -> new ArrayList<>());
        queue.add(turn);
        if (queue.size() == 1) {
            if (transfers.inTransit(player)) {
                release(player, queue);
            } else {
                loop.after(GRACE, () -> release(player, queue));
            }
        }
        return turn;
    }

    /** As {@link #await}, but with no grace for someone who is simply not online. */
    CompletableFuture<Empty> settled(String player) {
        return transfers.inTransit(player) ? await(player) : Futures.done();
    }

    @Override
    public void joined(Player player) {
        String name = player.getState().getName();
        List<CompletableFuture<Empty>> queue = waiting.get(Names.key(name));
        if (queue != null) {
            // Once every listener has heard of it.
            loop.execute(() -> release(name, queue));
        }
    }

    private void release(String player, List<CompletableFuture<Empty>> queue) {
        if (transfers.inTransit(player)) {
            transfers.settled(player).thenRun(() -> release(player, queue));
        } else if (waiting.remove(Names.key(player), queue)) {
            queue.forEach(turn -> turn.complete(Empty.getDefaultInstance()));
        }
    }
}
