package dev.atoll.coordinator.players;

import com.google.protobuf.Empty;
import dev.atoll.common.Names;
import dev.atoll.common.Refusal;
import dev.atoll.common.loop.Futures;
import dev.atoll.common.loop.Loop;
import dev.atoll.coordinator.proxies.Proxies;
import dev.atoll.coordinator.shards.LiveShard;
import dev.atoll.coordinator.shards.Shards;
import dev.atoll.v1.ExpectPlayer;
import dev.atoll.v1.Landing;
import dev.atoll.v1.MovePlayer;
import dev.atoll.v1.Player;
import dev.atoll.v1.RedirectPlayer;
import dev.atoll.v1.ShardStatus;
import dev.atoll.v1.TransferPlayer;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;

/** Moves players. Each has at most one move under way, and a move that fails leaves them where they were. */
public final class Transfers implements PlayerListener {
    /** Longer than a proxy takes to give up on a dead shard, so that its reason is the one reported. */
    private static final Duration LIMIT = Duration.ofSeconds(45);

    private static final Duration CALL_LIMIT = Duration.ofSeconds(15);

    /** A move under way. */
    private static final class Move {
        private final String shard;
        /** Whether the player is to log in to the proxy again. */
        private final boolean reconnects;
        /** Completes when the target shard reports the player. */
        private final CompletableFuture<Player> arrival = new CompletableFuture<>();
        /** Is failed as soon as it is plain that the player will not arrive. */
        private final CompletableFuture<Player> work = new CompletableFuture<>();

        private final CompletableFuture<Player> outcome = new CompletableFuture<>();
        /** Whether the player has been told to go, and whether they have been seen to leave a shard since. */
        private boolean sent;

        private boolean departed;

        Move(String shard, boolean reconnects) {
            this.shard = shard;
            this.reconnects = reconnects;
        }

        CompletableFuture<Empty> send(Supplier<CompletableFuture<Empty>> departure) {
            sent = true;
            return work.isDone() ? Futures.done() : departure.get();
        }
    }

    /** Asked before a player is moved to another shard. It stops the move by failing with a {@link Refusal}. */
    @FunctionalInterface
    public interface Guard {
        CompletableFuture<?> allow(String player, LiveShard source, LiveShard target, Landing landing);
    }

    private final List<Guard> guards = new ArrayList<>();
    private final Loop loop;
    private final Shards shards;
    private final Players players;
    private final Proxies proxies;
    private final Map<String, Move> moves = new HashMap<>();

    public Transfers(Loop loop, Shards shards, Players players, Proxies proxies) {
        this.loop = loop;
        this.shards = shards;
        this.players = players;
        this.proxies = proxies;
        proxies.onQuit(player -> Optional.ofNullable(moves.get(Names.key(player)))
                .filter(move -> !move.reconnects)
                .ifPresent(move -> move.work.completeExceptionally(Refusal.lost(player + " has left the network"))));
    }

    /**
     * Completes once the player stands in the world. A move asked for during another one starts when that has ended.
     * Whoever asked tells the player if it fails.
     */
    public CompletableFuture<Player> send(String player, String shard, Landing landing) {
        Move earlier = moves.get(Names.key(player));
        if (earlier != null) {
            return settled(player).thenCompose(done -> send(player, shard, landing));
        }
        return Futures.attempt(() -> begin(players.require(player), shards.require(shard), landing));
    }

    public void addGuard(Guard guard) {
        guards.add(guard);
    }

    /** Whether Atoll is moving the player, who may for the moment be on no shard. */
    public boolean inTransit(String player) {
        return moves.containsKey(Names.key(player));
    }

    /** Completes, never exceptionally, once the player's current move has ended; at once if there is none. */
    public CompletableFuture<Empty> settled(String player) {
        Move move = moves.get(Names.key(player));
        return move == null ? Futures.done() : move.outcome.handle((arrived, failure) -> Empty.getDefaultInstance());
    }

    /** Whether the player's client can go to the shard without reconnecting to the proxy. True if there is no proxy. */
    public boolean compatible(String player, LiveShard shard) {
        return proxies.sessionOf(player)
                .map(session -> session.fingerprint().equals(shard.fingerprint()))
                .orElse(true);
    }

    /** Why the player can get to the shard only by logging in again, if that is so. */
    public Optional<String> mismatch(String player, LiveShard shard) {
        return shardOf(player).equals(shard.name())
                ? Optional.empty()
                : proxies.sessionOf(player).flatMap(session -> session.mismatch(shard, shards.all()));
    }

    /** Whether the player's proxy will reconnect them where a shard has another fingerprint. */
    public boolean reconnectable(String player) {
        return proxies.sessionOf(player)
                .map(Proxies.ProxySession::reconnectable)
                .orElseGet(() -> proxies.returning(player));
    }

    /**
     * The fingerprint to play a match under: the player's, unless no ready shard that hosts worlds has it and they can
     * be reconnected. {@code lastKnown} stands in for theirs while they are out of sight.
     */
    public String arenaFingerprint(String player, String lastKnown) {
        String own = fingerprintOf(player).orElse(lastKnown);
        if (!reconnectable(player)) {
            return own;
        }
        return shards.all().stream()
                .filter(shard -> shard.ready() && shard.profile().getHostsWorlds())
                .min(Comparator.comparing(
                                (LiveShard shard) -> !shard.fingerprint().equals(own))
                        .thenComparing(proxies::revisionOf, Comparator.reverseOrder()))
                .map(LiveShard::fingerprint)
                .orElse(own);
    }

    /** The digest that the player's client is pinned to. None with no proxy, as every move is then a new login. */
    public Optional<String> fingerprintOf(String player) {
        return proxies.sessionOf(player)
                .map(Proxies.ProxySession::fingerprint)
                .or(() -> shards.find(shardOf(player))
                        .filter(shard -> shard.profile().getBehindProxy())
                        .map(LiveShard::fingerprint));
    }

    /** The players on a shard, and those for whom a place on it is reserved because they are on their way. */
    public int expectedOn(LiveShard shard) {
        long arriving = moves.entrySet().stream()
                .filter(move -> move.getValue().shard.equals(shard.name()))
                .filter(move -> !shardOf(move.getKey()).equals(shard.name()))
                .count();
        return players.countOn(shard) + (int) arriving;
    }

    /** How many more players the shard can take. */
    public int roomOn(LiveShard shard) {
        return shard.profile().getMaxPlayers() - expectedOn(shard);
    }

    /**
     * The ready lobby that the player can reach: the one that they are on, or else the emptiest.
     * It takes a reconnect only if no other is left.
     */
    public Optional<LiveShard> lobbyFor(String player) {
        return lobbyFor(player, List.of());
    }

    public CompletableFuture<Player> sendToLobby(String player) {
        return sendToLobby(player, List.of());
    }

    /**
     * A player who has to change shard goes where their companions are or are going, if that lobby has room. A
     * draining lobby serves those who are on it when no other is open.
     */
    public CompletableFuture<Player> sendToLobby(String player, Collection<String> companions) {
        return settled(player).thenCompose(done -> {
            LiveShard lobby = lobbyFor(player, companions)
                    .or(() -> shards.find(shardOf(player))
                            .filter(shard -> shard.profile().getLobby()))
                    .orElseThrow(() -> Refusal.refused("no lobby is open"));
            return send(player, lobby.name(), homeOf(lobby));
        });
    }

    /** The spawn of the shard's default world. */
    public static Landing homeOf(LiveShard shard) {
        return Landing.newBuilder().setWorld(shard.profile().getDefaultWorld()).build();
    }

    @Override
    public void joined(Player player) {
        Move move = moves.get(Names.key(player.getState().getName()));
        if (move != null && move.shard.equals(player.getShard())) {
            move.arrival.complete(player);
        } else if (move != null && move.departed) {
            move.work.completeExceptionally(Refusal.failed(player.getState().getName() + " did not arrive on "
                    + move.shard + ", and has joined " + player.getShard()));
        }
    }

    @Override
    public void left(Player player) {
        Move move = moves.get(Names.key(player.getState().getName()));
        // The players of a shard whose link has dropped only seem to leave.
        if (move != null && move.sent && shards.find(player.getShard()).isPresent()) {
            move.departed = true;
        }
    }

    @Override
    public void changed(Player before, Player after) {
        if (!before.getShard().equals(after.getShard())) {
            joined(after);
        }
    }

    private CompletableFuture<Player> begin(Player player, LiveShard target, Landing landing) {
        String name = player.getState().getName();
        Move move = new Move(target.name(), mismatch(name, target).isPresent());
        moves.put(Names.key(name), move);
        Duration limit = move.reconnects ? Proxies.RETURN_LIMIT : LIMIT;
        CompletableFuture<Player> work = Futures.attempt(() -> player.getShard().equals(target.name())
                        ? target.peer()
                                .call(
                                        MovePlayer.newBuilder()
                                                .setPlayer(name)
                                                .setLanding(landing)
                                                .build(),
                                        Empty.class,
                                        CALL_LIMIT)
                        : cross(name, shards.require(player.getShard()), target, landing, move, limit))
                .thenApply(done -> landed(name, target, landing));
        Futures.relay(work, move.work);
        // The move is cleared away before anyone hears of its end, so that they can start the next.
        Futures.relay(
                loop.within(
                                limit,
                                move.work,
                                () -> name + " did not arrive on " + target.name() + " in " + limit.toSeconds() + " s")
                        .whenComplete((arrived, failure) -> {
                            moves.remove(Names.key(name));
                            if (failure != null && !player.getShard().equals(target.name())) {
                                ExpectPlayer never = ExpectPlayer.newBuilder()
                                        .setPlayer(name)
                                        .build();
                                target.peer().call(never, Empty.class, CALL_LIMIT);
                            }
                        }),
                move.outcome);
        return move.outcome.copy();
    }

    private CompletableFuture<Empty> cross(
            String name, LiveShard source, LiveShard target, Landing landing, Move move, Duration limit) {
        if (target.status() == ShardStatus.SHARD_STATUS_UNRESPONSIVE) {
            throw Refusal.refused("shard " + target.name() + " is not responding");
        }
        // This move is already counted.
        if (roomOn(target) < 0) {
            throw Refusal.refused("shard " + target.name() + " is full");
        }
        Supplier<CompletableFuture<Empty>> departure = departure(name, source, target);
        ExpectPlayer expect = ExpectPlayer.newBuilder()
                .setPlayer(name)
                .setLanding(landing)
                .setExpiresInMillis(limit.toMillis())
                .build();
        CompletableFuture<?> allowed = Futures.done();
        for (Guard guard : guards) {
            allowed = allowed.thenCompose(earlier -> guard.allow(name, source, target, landing));
        }
        return allowed.thenCompose(cleared ->
                        move.work.isDone() ? Futures.done() : target.peer().call(expect, Empty.class, CALL_LIMIT))
                .thenCompose(expected -> move.send(departure))
                .thenCompose(departed -> move.arrival)
                .thenCompose(arrived -> Futures.done());
    }

    private Supplier<CompletableFuture<Empty>> departure(String name, LiveShard source, LiveShard target) {
        Optional<Proxies.ProxySession> session = proxies.sessionOf(name);
        if (session.isPresent()) {
            Optional<String> mismatch = mismatch(name, target);
            if (mismatch.isPresent() && !session.get().reconnectable()) {
                throw Refusal.refused(mismatch.get());
            }
            TransferPlayer transfer = TransferPlayer.newBuilder()
                    .setPlayer(name)
                    .setShard(target.name())
                    .build();
            return () -> session.get().proxy().peer().call(transfer, Empty.class, LIMIT);
        }
        if (source.profile().getBehindProxy()) {
            throw Refusal.refused("the proxy that " + name + " came through is not connected to the coordinator");
        }
        RedirectPlayer redirect = RedirectPlayer.newBuilder()
                .setPlayer(name)
                .setHost(target.profile().getHost())
                .setPort(target.profile().getPort())
                .build();
        return () -> source.peer().call(redirect, Empty.class, CALL_LIMIT);
    }

    private Player landed(String name, LiveShard target, Landing landing) {
        Player player = players.require(name);
        if (!player.getShard().equals(target.name())
                || !player.getState().getWorld().equalsIgnoreCase(landing.getWorld())) {
            throw Refusal.failed(name + " was to land in " + landing.getWorld() + " on " + target.name()
                    + ", but is in " + player.getState().getWorld() + " on " + player.getShard());
        }
        return player;
    }

    private Optional<LiveShard> lobbyFor(String player, Collection<String> companions) {
        String current = shardOf(player);
        List<String> company = companions.stream()
                .map(companion -> Optional.ofNullable(moves.get(Names.key(companion)))
                        .map(move -> move.shard)
                        .orElseGet(() -> shardOf(companion)))
                .toList();
        return shards.all().stream()
                .filter(shard -> shard.ready() && shard.profile().getLobby())
                .filter(shard -> compatible(player, shard) || reconnectable(player))
                .filter(shard -> shard.name().equals(current) || roomOn(shard) > 0)
                .min(Comparator.comparing((LiveShard shard) -> !shard.name().equals(current))
                        .thenComparing(shard -> !compatible(player, shard))
                        .thenComparing(shard -> !company.contains(shard.name()))
                        .thenComparing(proxies::revisionOf, Comparator.reverseOrder())
                        .thenComparingInt(this::expectedOn));
    }

    private String shardOf(String player) {
        return players.find(player).map(Player::getShard).orElse("");
    }
}
