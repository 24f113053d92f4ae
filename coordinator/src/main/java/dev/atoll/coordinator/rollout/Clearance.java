package dev.atoll.coordinator.rollout;

import dev.atoll.common.Names;
import dev.atoll.common.Words;
import dev.atoll.common.loop.Futures;
import dev.atoll.common.loop.Loop;
import dev.atoll.coordinator.drain.Drains;
import dev.atoll.coordinator.players.Players;
import dev.atoll.coordinator.players.Transfers;
import dev.atoll.coordinator.shards.LiveShard;
import dev.atoll.coordinator.shards.Shards;
import dev.atoll.v1.AwaitDrainedResponse;
import dev.atoll.v1.RolloutTerms;
import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Says when a shard can be taken out of the network, and when it can then be stopped. */
final class Clearance {
    private static final Logger LOG = LoggerFactory.getLogger(Clearance.class);
    private static final Duration RETRY = Duration.ofSeconds(10);
    private static final int MAX_MOVING = 16;

    private final Loop loop;
    private final Shards shards;
    private final Players players;
    private final Transfers transfers;
    private final Drains drains;
    /** Those who are being moved, or whose move has just failed. */
    private final Set<String> handled = new HashSet<>();

    Clearance(Loop loop, Shards shards, Players players, Transfers transfers, Drains drains) {
        this.loop = loop;
        this.shards = shards;
        this.players = players;
        this.transfers = transfers;
        this.drains = drains;
    }

    /** Whether draining it closes the last lobby that the operator has left open. */
    boolean lastLobby(LiveShard shard) {
        return shard.profile().getLobby()
                && !shards.drainRecorded(shard.name())
                && shards.all().stream()
                        .noneMatch(other -> !other.equals(shard)
                                && other.ready()
                                && other.profile().getLobby());
    }

    /** Moves on the players of a draining shard whom the drain leaves. Returns what is still on it, if anything. */
    Optional<String> clear(LiveShard shard, RolloutTerms terms) {
        AwaitDrainedResponse left = drains.progress(shard.name());
        if (left.getGameWorlds() > 0) {
            return Optional.of("waiting for " + Words.count(left.getGameWorlds(), "game world") + " to close");
        }
        List<String> stuck = players.on(shard).stream()
                .map(player -> player.getState().getName())
                .filter(name ->
                        !transfers.inTransit(name) && transfers.lobbyFor(name).isEmpty())
                .toList();
        players.on(shard).stream()
                .filter(player ->
                        !player.getState().getWorld().equals(shard.profile().getDefaultWorld()))
                .map(player -> player.getState().getName())
                .filter(name -> !transfers.inTransit(name) && !stuck.contains(name))
                .forEach(this::move);
        if (left.getPlayers() == (terms.getAllowDowntime() ? stuck.size() : 0)) {
            return Optional.empty();
        }
        return Optional.of("waiting for " + Words.count(left.getPlayers(), "player") + " to leave"
                + (stuck.isEmpty() ? "" : "; no open lobby can take " + stuck.size() + " (see --allow-downtime)"));
    }

    private void move(String player) {
        String key = Names.key(player);
        if (handled.size() < MAX_MOVING && handled.add(key)) {
            Futures.onFailure(transfers.sendToLobby(player).thenRun(() -> handled.remove(key)), refusal -> {
                LOG.warn("Could not move {} off a shard that is to restart: {}", player, refusal.getMessage());
                loop.after(RETRY, () -> handled.remove(key));
            });
        }
    }
}
