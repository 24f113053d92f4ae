package dev.atoll.coordinator.matches;

import com.google.protobuf.Empty;
import dev.atoll.common.Names;
import dev.atoll.common.Refusal;
import dev.atoll.common.loop.Futures;
import dev.atoll.common.loop.Loop;
import dev.atoll.coordinator.messages.Messenger;
import dev.atoll.coordinator.parties.Parties;
import dev.atoll.coordinator.players.PlayerListener;
import dev.atoll.coordinator.players.Players;
import dev.atoll.coordinator.players.Transfers;
import dev.atoll.coordinator.shards.LiveShard;
import dev.atoll.coordinator.shards.Shards;
import dev.atoll.v1.Player;
import dev.atoll.v1.TextPlace;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Brings players from a match's world back to a lobby, and then tells them why. */
public final class Homecomings implements PlayerListener {
    private static final Logger LOG = LoggerFactory.getLogger(Homecomings.class);
    /** How long it is worth telling a player who comes back what became of their match. */
    private static final Duration MEMORY = Duration.ofMinutes(10);

    private record Owed(LiveMatch match, String news) {}

    private final Loop loop;
    private final Shards shards;
    private final Players players;
    private final Transfers transfers;
    private final Messenger messenger;
    private final Parties parties;
    private final Map<String, Owed> owed = new HashMap<>();

    public Homecomings(
            Loop loop, Shards shards, Players players, Transfers transfers, Messenger messenger, Parties parties) {
        this.loop = loop;
        this.shards = shards;
        this.players = players;
        this.transfers = transfers;
        this.messenger = messenger;
        this.parties = parties;
    }

    /**
     * Never fails. A player who has gone somewhere else of their own accord stays there, and one who is out of sight
     * is seen to when they reappear. {@code news} may be empty.
     */
    CompletableFuture<Empty> bring(String name, LiveMatch match, String news) {
        if (transfers.inTransit(name)) {
            return transfers.settled(name).thenCompose(settled -> bring(name, match, news));
        }
        Optional<Player> player = players.find(name);
        if (player.isEmpty()) {
            Owed debt = new Owed(match, news);
            owed.put(Names.key(name), debt);
            loop.after(MEMORY, () -> owed.remove(Names.key(name), debt));
            return Futures.done();
        }
        CompletableFuture<?> move = match.holds(player.get()) || stranded(player.get(), match)
                ? transfers
                        .sendToLobby(name, parties.groupOf(name))
                        .exceptionallyCompose(failure -> stepOutside(name, match, failure))
                : Futures.done();
        return move.handle((arrived, failure) -> {
            messenger.show(List.of(name), TextPlace.TEXT_PLACE_UNSPECIFIED, news);
            return Empty.getDefaultInstance();
        });
    }

    @Override
    public void joined(Player player) {
        String name = player.getState().getName();
        Owed debt = owed.remove(Names.key(name));
        if (debt != null) {
            bring(name, debt.match(), debt.news());
        }
    }

    /** Where a player respawns, or is put when their world goes, is no place to stay unless the shard is a lobby. */
    private boolean stranded(Player player, LiveMatch match) {
        return shards.find(match.shard())
                .filter(shard -> shard.name().equals(player.getShard())
                        && !shard.profile().getLobby()
                        && shard.profile()
                                .getDefaultWorld()
                                .equals(player.getState().getWorld()))
                .isPresent();
    }

    /** With no lobby to be had, the shard's default world at least takes the player out of the match. */
    private CompletableFuture<Player> stepOutside(String name, LiveMatch match, Throwable failure) {
        LOG.warn("Could not send {} to a lobby: {}", name, Refusal.from(failure).getMessage());
        Player player = players.require(name);
        LiveShard shard = shards.require(player.getShard());
        return match.holds(player)
                ? transfers.send(name, shard.name(), Transfers.homeOf(shard))
                : CompletableFuture.completedFuture(player);
    }
}
