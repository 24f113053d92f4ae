package dev.atoll.coordinator.drain;

import dev.atoll.common.Names;
import dev.atoll.common.Refusal;
import dev.atoll.common.Words;
import dev.atoll.common.loop.Futures;
import dev.atoll.common.loop.Loop;
import dev.atoll.coordinator.messages.Messenger;
import dev.atoll.coordinator.parties.Parties;
import dev.atoll.coordinator.players.Players;
import dev.atoll.coordinator.players.Transfers;
import dev.atoll.coordinator.shards.LiveShard;
import dev.atoll.coordinator.shards.Shards;
import dev.atoll.coordinator.worlds.Placements;
import dev.atoll.v1.AwaitDrainedResponse;
import dev.atoll.v1.Departure;
import dev.atoll.v1.Player;
import dev.atoll.v1.ShardStatus;
import java.time.Duration;
import java.time.Instant;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Moves whoever is in a draining shard's default world to another lobby, whenever there is one. */
public final class Drains {
    private static final Logger LOG = LoggerFactory.getLogger(Drains.class);
    private static final Duration SWEEP = Duration.ofMillis(250);
    private static final Duration RETRY = Duration.ofSeconds(10);
    /** Each arrival costs the other lobby a login and its chunks. */
    private static final int MAX_MOVING = 16;

    private final Loop loop;
    private final Shards shards;
    private final Players players;
    private final Transfers transfers;
    private final Placements placements;
    private final Messenger messenger;
    private final Parties parties;
    /** Those whose move has just failed. */
    private final Set<String> resting = new HashSet<>();

    private int moving;

    public Drains(
            Loop loop,
            Shards shards,
            Players players,
            Transfers transfers,
            Placements placements,
            Messenger messenger,
            Parties parties) {
        this.loop = loop;
        this.shards = shards;
        this.players = players;
        this.transfers = transfers;
        this.placements = placements;
        this.messenger = messenger;
        this.parties = parties;
        loop.every(SWEEP, () -> shards.all().stream().filter(Drains::draining).forEach(this::evacuate));
    }

    /** What is left on a shard. Refused unless it is draining, as it could otherwise fill again at any moment. */
    public AwaitDrainedResponse progress(String name) {
        LiveShard shard = shards.require(name);
        if (!draining(shard)) {
            throw Refusal.refused("shard " + shard.name() + " is " + Words.of(shard.status()) + ", not draining");
        }
        int remaining = transfers.expectedOn(shard);
        int gameWorlds = (int) placements.on(name).stream()
                .filter(placement -> !placement.getSpec().getGame().isEmpty())
                .count();
        return AwaitDrainedResponse.newBuilder()
                .setEmpty(remaining == 0 && gameWorlds == 0)
                .setPlayers(remaining)
                .setGameWorlds(gameWorlds)
                .build();
    }

    /** Completes when the shard is empty or the limit has passed. Fails as {@link #progress} does. */
    CompletableFuture<AwaitDrainedResponse> awaitEmpty(String shard, Duration limit) {
        Instant deadline = loop.now().plus(limit);
        CompletableFuture<AwaitDrainedResponse> outcome = new CompletableFuture<>();
        Runnable check = () -> {
            try {
                AwaitDrainedResponse progress = progress(shard);
                if (progress.getEmpty() || !loop.now().isBefore(deadline)) {
                    outcome.complete(progress);
                }
            } catch (Refusal refusal) {
                outcome.completeExceptionally(refusal);
            }
        };
        Loop.Timer timer = loop.every(SWEEP, check);
        check.run();
        return outcome.whenComplete((progress, failure) -> timer.cancel());
    }

    /** Also moves those in other worlds, unless they are in a match. Players whom no lobby can take are not counted. */
    Departure vacate(LiveShard shard) {
        List<Player> idle = players.on(shard).stream()
                .filter(player -> player.getGame().isEmpty())
                .toList();
        moveOn(idle);
        long stuck = idle.stream()
                .map(player -> player.getState().getName())
                .filter(name ->
                        !transfers.inTransit(name) && transfers.lobbyFor(name).isEmpty())
                .count();
        AwaitDrainedResponse left = progress(shard.name());
        return Departure.newBuilder()
                .setPlayers(left.getPlayers() - (int) stuck)
                .setGameWorlds(left.getGameWorlds())
                .build();
    }

    private void evacuate(LiveShard shard) {
        moveOn(players.in(shard.name(), shard.profile().getDefaultWorld()));
    }

    private void moveOn(List<Player> leaving) {
        for (Player player : leaving) {
            String name = player.getState().getName();
            if (moving < MAX_MOVING
                    && !transfers.inTransit(name)
                    && !resting.contains(Names.key(name))
                    && transfers.lobbyFor(name).isPresent()) {
                move(name);
            }
        }
    }

    private void move(String player) {
        moving++;
        CompletableFuture<?> move = transfers
                .sendToLobby(player, parties.groupOf(player))
                .whenComplete((arrived, failure) -> moving--)
                .thenRun(() -> messenger.tell(player, DrainText.MOVED));
        Futures.onFailure(move, refusal -> {
            LOG.warn("Could not move {} off a draining shard: {}", player, refusal.getMessage());
            resting.add(Names.key(player));
            loop.after(RETRY, () -> resting.remove(Names.key(player)));
        });
    }

    private static boolean draining(LiveShard shard) {
        return shard.status() == ShardStatus.SHARD_STATUS_DRAINING;
    }
}
