package dev.atoll.coordinator.matches;

import static java.util.concurrent.CompletableFuture.completedFuture;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.Multiset;
import dev.atoll.common.Names;
import dev.atoll.common.loop.Loop;
import dev.atoll.coordinator.games.Games;
import dev.atoll.coordinator.players.PlayerListener;
import dev.atoll.coordinator.players.Players;
import dev.atoll.coordinator.players.Transfers;
import dev.atoll.coordinator.shards.LiveShard;
import dev.atoll.coordinator.shards.ShardListener;
import dev.atoll.coordinator.shards.Shards;
import dev.atoll.v1.Game;
import dev.atoll.v1.Placement;
import dev.atoll.v1.Player;
import dev.atoll.v1.ShardSnapshot;
import dev.atoll.v1.ShardStatus;
import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Keeps each game's warm worlds ready, and finds a world for a match. A warm world on a shard that has only just gone
 * quiet still counts, so that neither a dropped link nor a new leader makes a second pool.
 */
public final class Pools implements ShardListener, PlayerListener {
    private static final Duration SWEEP = Duration.ofMillis(250);
    private static final Duration RETRY = Duration.ofSeconds(5);
    /** For each game, so that filling a large pool does not hold up the worlds that players are waiting for. */
    private static final int MAX_FILLING = 4;

    private final Loop loop;
    private final Shards shards;
    private final Players players;
    private final Transfers transfers;
    private final Games games;
    private final Arenas arenas;
    private final Outages outages;
    private final Multiset<String> filling = HashMultiset.create();
    private final Map<String, Instant> pausedUntil = new HashMap<>();
    /** Spare worlds that someone has been sent into. They are no longer fresh, and go once they are empty. */
    private final Set<String> entered = new HashSet<>();

    public Pools(
            Loop loop,
            Shards shards,
            Players players,
            Transfers transfers,
            Games games,
            Arenas arenas,
            Outages outages) {
        this.loop = loop;
        this.shards = shards;
        this.players = players;
        this.transfers = transfers;
        this.games = games;
        this.arenas = arenas;
        this.outages = outages;
        games.onChange(game -> pausedUntil.remove(Names.key(game.getName())));
        loop.every(SWEEP, this::sweep);
    }

    /** How many of the game's warm worlds a match could start in now. */
    public int ready(String game) {
        return (int) readyFor(game).count();
    }

    /**
     * A warm world, or else a new one, on a shard that has the fingerprint (any, if it is empty) and room for the
     * players. The caller passes it to {@link Seating#begin}, or to {@link #giveBack}.
     */
    public CompletableFuture<Placement> take(Game game, String fingerprint, List<String> group) {
        Optional<Placement> warm = readyFor(game.getName())
                .filter(arena -> {
                    LiveShard shard = shards.require(arena.getShard());
                    return matches(shard, fingerprint) && transfers.roomOn(shard) >= newcomers(group, shard);
                })
                .min(Comparator.comparingLong(Placement::getCreatedUnixMillis));
        if (warm.isPresent()) {
            arenas.hold(warm.get());
            return completedFuture(warm.get());
        }
        // Those who are on the chosen shard already need no further place on it.
        int seats = shards.all().stream()
                .filter(shard -> shard.ready() && shard.profile().getHostsWorlds() && matches(shard, fingerprint))
                .mapToInt(shard -> newcomers(group, shard))
                .max()
                .orElse(group.size());
        return arenas.make(game, fingerprint, seats);
    }

    /** For a world from {@link #take} that no match began in. */
    public void giveBack(Placement arena) {
        arenas.release(arena);
    }

    @Override
    public void connected(LiveShard shard, ShardSnapshot snapshot) {
        pausedUntil.clear();
    }

    @Override
    public void statusChanged(LiveShard shard) {
        pausedUntil.clear();
    }

    @Override
    public void joined(Player player) {
        if (!player.getGame().isEmpty()) {
            entered.add(player.getState().getWorld());
        }
    }

    @Override
    public void changed(Player before, Player after) {
        if (!Players.sameWorld(before, after)) {
            joined(after);
        }
    }

    private Stream<Placement> readyFor(String game) {
        return arenas.spare().stream()
                .filter(arena -> arena.getSpec().getGame().equalsIgnoreCase(game))
                .filter(arena -> !entered.contains(arena.getWorld()) && usable(arena) && arenas.current(arena));
    }

    private void sweep() {
        List<Placement> spare = arenas.spare();
        entered.retainAll(spare.stream().map(Placement::getWorld).collect(Collectors.toSet()));
        Multiset<String> kept = HashMultiset.create();
        // Of too many, those that cannot be used now are the ones to go.
        for (Placement arena : spare.stream()
                .sorted(Comparator.comparing(arena -> !usable(arena)))
                .toList()) {
            String game = Names.key(arena.getSpec().getGame());
            if (unwanted(arena)) {
                arenas.discard(arena);
            } else if (!entered.contains(arena.getWorld())
                    && kept.add(game, 1) >= games.require(game).getWarmPool()) {
                arenas.discard(arena);
            }
        }
        games.all().forEach(game -> fill(game, kept.count(Names.key(game.getName()))));
    }

    private boolean unwanted(Placement arena) {
        Optional<LiveShard> shard = shards.find(arena.getShard());
        boolean draining = shard.filter(live -> live.status() == ShardStatus.SHARD_STATUS_DRAINING)
                .isPresent();
        boolean used = entered.contains(arena.getWorld())
                && shard.isPresent()
                && players.in(arena.getShard(), arena.getWorld()).isEmpty();
        return draining || used || outages.lost(arena.getShard()) || !arenas.current(arena);
    }

    private void fill(Game game, int kept) {
        String name = Names.key(game.getName());
        if (shards.all().isEmpty()
                || pausedUntil.getOrDefault(name, Instant.MIN).isAfter(loop.now())) {
            return;
        }
        int missing = Math.min(game.getWarmPool() - kept, MAX_FILLING) - filling.count(name);
        for (int i = 0; i < missing; i++) {
            filling.add(name);
            arenas.make(game, "", game.getMinPlayers()).whenComplete((arena, failure) -> {
                filling.remove(name);
                if (failure == null) {
                    arenas.release(arena);
                } else {
                    pausedUntil.put(name, loop.now().plus(RETRY));
                }
            });
        }
    }

    private boolean usable(Placement arena) {
        return arenas.ready(arena) && shards.require(arena.getShard()).ready();
    }

    private int newcomers(List<String> group, LiveShard shard) {
        return (int) group.stream()
                .filter(name -> players.find(name)
                        .filter(player -> player.getShard().equals(shard.name()))
                        .isEmpty())
                .count();
    }

    private static boolean matches(LiveShard shard, String fingerprint) {
        return fingerprint.isEmpty() || shard.fingerprint().equals(fingerprint);
    }
}
