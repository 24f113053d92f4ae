package dev.atoll.proxy;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.Multiset;
import dev.atoll.common.Names;
import dev.atoll.v1.ProxyDelta;
import dev.atoll.v1.ProxySnapshot;
import dev.atoll.v1.Route;
import dev.atoll.v1.Session;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * Decides where players may go. A client keeps the blocks and items of its first shard, so its session is pinned to
 * that shard's fingerprint. The proxy asks on its network threads: methods hold the lock only to look at memory.
 */
public final class Sessions {
    /** Told of each change while the lock is held, so in order. It must not block. */
    @FunctionalInterface
    public interface Listener {
        void changed(ProxyDelta delta);
    }

    private static final class State {
        private final Connection connection;
        /** Empty until the player is sent to a shard. */
        private String fingerprint = "";
        /** Where the player is, or is going. */
        private String shard = "";
        /** Shards that did not take the player. They are not offered again until a connection succeeds. */
        private final Set<String> failed = new HashSet<>();

        State(Connection connection) {
            this.connection = connection;
        }

        Session session() {
            return Session.newBuilder()
                    .setPlayer(connection.player())
                    .setFingerprint(fingerprint)
                    .build();
        }
    }

    private final RouteTable routes;
    private final Listener listener;
    private final Map<String, State> byPlayer = new HashMap<>();
    private final Multiset<String> ownPlayers = HashMultiset.create();

    public Sessions(RouteTable routes, Listener listener) {
        this.routes = routes;
        this.listener = listener;
    }

    /** The least loaded lobby that the player can enter, who is counted as being there from now on. */
    public synchronized Optional<String> lobbyFor(Connection connection) {
        State state = stateOf(connection);
        boolean pinned = connection.server().isPresent() && !state.fingerprint.isEmpty();
        Optional<String> lobby = routes.all().stream()
                .filter(route -> route.getOpenLobby() && players(route) < route.getMaxPlayers())
                .filter(route -> !state.failed.contains(route.getShard()))
                .filter(route -> !pinned || route.getFingerprint().equals(state.fingerprint))
                .min(Comparator.comparingDouble((Route route) -> (double) players(route) / route.getMaxPlayers())
                        .thenComparing(Route::getShard))
                .map(Route::getShard);
        lobby.ifPresent(shard -> locate(state, shard));
        return lobby;
    }

    /** A lobby for a player whose shard has gone, or never answered. */
    public synchronized Optional<String> fallbackFor(Connection connection, String lost) {
        stateOf(connection).failed.add(lost);
        return lobbyFor(connection);
    }

    /** Why the player cannot go to the server, if they cannot. The first shard that they are let into pins them. */
    public synchronized Optional<String> admit(Connection connection, String server) {
        Optional<Route> route = routes.find(server);
        if (route.isEmpty()) {
            // A server from the proxy's own config, of which Atoll knows nothing.
            return Optional.empty();
        }
        State state = stateOf(connection);
        String fingerprint = route.get().getFingerprint();
        if (connection.server().isEmpty() || state.fingerprint.isEmpty()) {
            state.fingerprint = fingerprint;
            listener.changed(
                    ProxyDelta.newBuilder().addSessions(state.session()).build());
        }
        return fingerprint.equals(state.fingerprint)
                ? Optional.empty()
                : Optional.of(
                        server + " has other blocks, items or settings than your game loaded at login (fingerprint "
                                + fingerprint + ", not " + state.fingerprint + ")");
    }

    /** After a transfer has succeeded. */
    public synchronized void settled(Connection connection) {
        current(connection)
                .ifPresent(state -> connection.server().ifPresent(server -> {
                    locate(state, server);
                    state.failed.clear();
                }));
    }

    public synchronized void closed(Connection connection) {
        current(connection).ifPresent(state -> {
            byPlayer.remove(Names.key(connection.player()));
            ownPlayers.remove(state.shard);
            listener.changed(ProxyDelta.newBuilder()
                    .addRemovedPlayers(connection.player())
                    .build());
        });
    }

    public synchronized Optional<Connection> find(String player) {
        return Optional.ofNullable(byPlayer.get(Names.key(player))).map(state -> state.connection);
    }

    public synchronized ProxySnapshot snapshot() {
        return ProxySnapshot.newBuilder()
                .addAllSessions(byPlayer.values().stream()
                        .filter(state -> !state.fingerprint.isEmpty())
                        .map(State::session)
                        .toList())
                .build();
    }

    /** The coordinator's count lags behind a burst of joins, and stands still while there is no coordinator. */
    private int players(Route route) {
        return Math.max(route.getPlayers(), ownPlayers.count(route.getShard()));
    }

    private void locate(State state, String shard) {
        ownPlayers.remove(state.shard);
        state.shard = shard;
        ownPlayers.add(shard);
    }

    /** Events of an earlier login under the same name can come late. */
    private Optional<State> current(Connection connection) {
        return Optional.ofNullable(byPlayer.get(Names.key(connection.player())))
                .filter(state -> state.connection.equals(connection));
    }

    private State stateOf(Connection connection) {
        return current(connection).orElseGet(() -> {
            State fresh = new State(connection);
            Optional.ofNullable(byPlayer.put(Names.key(connection.player()), fresh))
                    .ifPresent(earlier -> ownPlayers.remove(earlier.shard));
            return fresh;
        });
    }
}
