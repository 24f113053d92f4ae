package dev.atoll.coordinator.drain;

import static java.util.concurrent.CompletableFuture.completedFuture;

import dev.atoll.common.link.Peer;
import dev.atoll.coordinator.players.Players;
import dev.atoll.coordinator.players.Transfers;
import dev.atoll.coordinator.proxies.Proxies;
import dev.atoll.coordinator.proxies.Proxies.LiveProxy;
import dev.atoll.coordinator.shards.LiveShard;
import dev.atoll.coordinator.shards.Shards;
import dev.atoll.v1.Depart;
import dev.atoll.v1.Departure;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.WeakHashMap;

/** Answers the shards and proxies that have been asked to stop. Each can drain itself, and no other. */
public final class Departures {
    private final Shards shards;
    private final Proxies proxies;
    private final Players players;
    private final Transfers transfers;
    private final Drains drains;
    /** A peer lasts as long as its process. */
    private final Set<Peer> leavingProxies = Collections.newSetFromMap(new WeakHashMap<>());

    public Departures(Shards shards, Proxies proxies, Players players, Transfers transfers, Drains drains) {
        this.shards = shards;
        this.proxies = proxies;
        this.players = players;
        this.transfers = transfers;
        this.drains = drains;
    }

    public void serve() {
        shards.handlers().onCall(Depart.class, (shard, call) -> completedFuture(of(shard)));
        proxies.handlers().onCall(Depart.class, (proxy, call) -> completedFuture(of(proxy, call.getPlayersList())));
    }

    private Departure of(LiveShard shard) {
        shards.drainUntilRestart(shard);
        return drains.vacate(shard);
    }

    private Departure of(LiveProxy proxy, List<String> connected) {
        leavingProxies.add(proxy.peer());
        List<String> idle = connected.stream().filter(this::idle).toList();
        boolean another = proxies.all().stream().anyMatch(other -> !leavingProxies.contains(other.peer()));
        return Departure.newBuilder()
                .setPlayers(connected.size() - idle.size())
                .addAllMovablePlayers(another ? idle : List.of())
                .build();
    }

    /** A player who is on no known shard may be in a match on one that has yet to reach a new leader. */
    private boolean idle(String name) {
        return !transfers.inTransit(name)
                && players.find(name)
                        .filter(player -> player.getGame().isEmpty())
                        .isPresent();
    }
}
