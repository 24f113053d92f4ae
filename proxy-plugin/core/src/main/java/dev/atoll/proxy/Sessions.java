package dev.atoll.proxy;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.Multiset;
import dev.atoll.common.Address;
import dev.atoll.common.Names;
import dev.atoll.v1.ProxyDelta;
import dev.atoll.v1.ProxySnapshot;
import dev.atoll.v1.Route;
import dev.atoll.v1.Session;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * Decides where players may go. A client keeps the packs, blocks and items of its login, so its session is pinned to
 * one fingerprint. The proxy asks on its network threads: methods hold the lock only to look at memory.
 */
public final class Sessions {
    /** Told of each change while the lock is held, so in order. It must not block. */
    @FunctionalInterface
    public interface Listener {
        void changed(ProxyDelta delta);
    }

    private static final class State {
        private final Connection connection;
        /** Where the client can be told to log in again. Empty if it is not to be. */
        private final Optional<Address> wayBack;
        /** Empty until the player is given packs or sent to a shard. */
        private String fingerprint = "";
        /** Whether the client has been given the packs of that fingerprint, which comes before any shard. */
        private boolean hasPacks;
        /** Where the player is, or is going. */
        private String shard = "";
        /** The server that the player is on or, until they are on one, was last let into. */
        private String connectedTo = "";
        /** The shard that this login was made for, until it has been tried. */
        private String returningTo = "";
        /** The shard that the player is being reconnected for. */
        private String leavingFor = "";
        /** Shards that did not take the player. They are not offered again until a connection succeeds. */
        private final Set<String> failed = new HashSet<>();
        /** Whether the player is on their way from a shard that was lost. */
        private boolean displaced;

        State(Connection connection, Optional<Address> wayBack) {
            this.connection = connection;
            this.wayBack = wayBack;
        }

        /** Until then the client holds nothing that depends on a shard. */
        boolean pinned() {
            return hasPacks || (connection.server().isPresent() && !fingerprint.isEmpty());
        }

        boolean fits(Route route) {
            return !pinned() || route.getFingerprint().equals(fingerprint);
        }

        Session session() {
            return Session.newBuilder()
                    .setPlayer(connection.player())
                    .setFingerprint(fingerprint)
                    .setReconnectable(wayBack.isPresent())
                    .setShard(connectedTo)
                    .build();
        }
    }

    private final RouteTable routes;
    private final boolean reconnects;
    private final Listener listener;
    private final Map<String, State> byPlayer = new HashMap<>();
    private final Map<String, String> returns = new HashMap<>();
    private final Multiset<String> ownPlayers = HashMultiset.create();

    /** With {@code reconnects} off, a move to another fingerprint is refused. */
    public Sessions(RouteTable routes, boolean reconnects, Listener listener) {
        this.routes = routes;
        this.reconnects = reconnects;
        this.listener = listener;
    }

    /**
     * The fingerprint whose packs a player who is logging in is to get: that of the shard that they are about to join.
     * The session enters no other. Empty, and it enters none, if there is no such shard.
     */
    public Optional<String> pinAtLogin(Connection connection) {
        // Another plugin may answer this, so not under the lock.
        Optional<String> forced = connection.forcedServer();
        synchronized (this) {
            State state = stateOf(connection);
            Optional<String> fingerprint = destination(state)
                    .or(() -> forced.flatMap(routes::find))
                    .or(() -> bestLobby(state))
                    .map(Route::getFingerprint);
            state.hasPacks = true;
            fingerprint.ifPresent(digest -> pin(state, digest));
            return fingerprint;
        }
    }

    /**
     * Where the player is to go, who is counted as being there from now on: the shard that they were reconnected for,
     * or else a lobby. It has another fingerprint than theirs only if no open lobby has theirs.
     */
    public synchronized Optional<String> lobbyFor(Connection connection) {
        State state = stateOf(connection);
        Optional<String> lobby = destination(state).or(() -> bestLobby(state)).map(Route::getShard);
        lobby.ifPresent(shard -> locate(state, shard));
        return lobby;
    }

    /** A lobby for a player whose shard has gone, or never answered. */
    public synchronized Optional<String> fallbackFor(Connection connection, String lost) {
        State state = stateOf(connection);
        state.failed.add(lost);
        state.displaced |= connection.server().isPresent();
        return lobbyFor(connection);
    }

    /** A lobby that a player can get to from a shard that is in trouble, but has yet to drop them. */
    synchronized Optional<String> refugeFor(Connection connection) {
        return current(connection)
                .filter(state -> state.leavingFor.isEmpty())
                .flatMap(state -> bestLobby(state)
                        .filter(route -> state.fits(route) || state.wayBack.isPresent())
                        .map(route -> {
                            state.displaced = true;
                            locate(state, route.getShard());
                            return route.getShard();
                        }));
    }

    synchronized List<Connection> connections() {
        return byPlayer.values().stream().map(state -> state.connection).toList();
    }

    /** Whether the player is owed word that their shard was lost. It is true once. */
    synchronized boolean takeDisplaced(Connection connection) {
        Optional<State> displaced = current(connection).filter(state -> state.displaced);
        displaced.ifPresent(state -> state.displaced = false);
        return displaced.isPresent();
    }

    /** Judges a connection that is about to be made. The first shard that a player is let into pins them. */
    synchronized Verdict admit(Connection connection, String server) {
        State state = stateOf(connection);
        if (!state.leavingFor.isEmpty()) {
            return new Verdict.Leaving();
        }
        Optional<String> refusal = refusal(connection, server);
        Optional<Route> route = routes.find(server);
        if (route.isEmpty()) {
            // Unless refused, a server from the proxy's own config, of which Atoll knows nothing.
            return refusal.<Verdict>map(Verdict.Refuse::new).orElseGet(Verdict.Allow::new);
        }
        Optional<String> destination = destination(state).map(Route::getShard);
        if (!state.returningTo.isEmpty()) {
            returns.remove(Names.key(connection.player()), state.returningTo);
            state.returningTo = "";
        }
        if (destination.filter(shard -> !shard.equals(server)).isPresent()) {
            locate(state, destination.get());
            return new Verdict.Divert(destination.get());
        }
        if (refusal.isPresent()) {
            return new Verdict.Refuse(refusal.get());
        }
        if (!state.fits(route.get())) {
            state.leavingFor = server;
            return new Verdict.Reconnect(mismatch(state, route.get()), state.wayBack.orElseThrow());
        }
        pin(state, route.get().getFingerprint());
        connectTo(state, connection.server().orElse(server));
        return new Verdict.Allow();
    }

    /** Why the player cannot get to the server at all, if they cannot. */
    synchronized Optional<String> refusal(Connection connection, String server) {
        // A plugin may have kept the server from before, and the shard may have restarted with other content since.
        if (routes.withdrawn(server)) {
            return Optional.of(server + " is not connected to the network");
        }
        if (routes.find(server).filter(Route::getUnresponsive).isPresent()) {
            return Optional.of(server + " is not responding");
        }
        State state = stateOf(connection);
        return routes.find(server)
                .filter(route -> !state.fits(route) && state.wayBack.isEmpty())
                .map(route -> mismatch(state, route));
    }

    /** Whether the player has no server to stay on. */
    synchronized boolean stranded(Connection connection) {
        return current(connection)
                .filter(state -> connection.server().map(state.failed::contains).orElse(true))
                .isPresent();
    }

    synchronized boolean isLeavingFor(Connection connection, String shard) {
        return current(connection)
                .filter(state -> state.leavingFor.equals(shard))
                .isPresent();
    }

    /** Begins a reconnect that is for no other fingerprint. Returns where to log in, unless there can be none now. */
    synchronized Optional<Address> leaveFor(Connection connection, String shard) {
        Optional<State> free =
                current(connection).filter(state -> state.leavingFor.isEmpty() && state.wayBack.isPresent());
        free.ifPresent(state -> state.leavingFor = shard);
        return free.flatMap(state -> state.wayBack);
    }

    /** After a reconnect that the client did not follow. */
    synchronized void stayed(Connection connection) {
        current(connection).ifPresent(state -> state.leavingFor = "");
    }

    /** The player's next login is for this shard. Empty: for none in particular. */
    synchronized void expectReturn(String player, String shard) {
        returns.compute(Names.key(player), (key, earlier) -> shard.isEmpty() ? null : shard);
    }

    /** Whether the player has been sent off to log in again. */
    public synchronized boolean expectsReturn(String player) {
        return returns.containsKey(Names.key(player));
    }

    /** After a transfer has succeeded. */
    public synchronized void settled(Connection connection) {
        current(connection)
                .ifPresent(state -> connection.server().ifPresent(server -> {
                    locate(state, server);
                    connectTo(state, server);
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

    private Optional<Route> destination(State state) {
        return routes.find(state.returningTo)
                .filter(route -> !route.getUnresponsive() && !state.failed.contains(route.getShard()));
    }

    private Optional<Route> bestLobby(State state) {
        return routes.all().stream()
                .filter(route -> route.getOpenLobby() && players(route) < route.getMaxPlayers())
                .filter(route -> !state.failed.contains(route.getShard()))
                .min(Comparator.comparing((Route route) -> !state.fits(route))
                        .thenComparing(Route::getRevision, Comparator.reverseOrder())
                        .thenComparingDouble(route -> (double) players(route) / route.getMaxPlayers())
                        .thenComparing(Route::getShard));
    }

    private void pin(State state, String fingerprint) {
        if (!state.fingerprint.equals(fingerprint)) {
            state.fingerprint = fingerprint;
            listener.changed(
                    ProxyDelta.newBuilder().addSessions(state.session()).build());
        }
    }

    private void connectTo(State state, String server) {
        boolean news = !state.connectedTo.equals(server) && !state.fingerprint.isEmpty();
        state.connectedTo = server;
        if (news) {
            listener.changed(
                    ProxyDelta.newBuilder().addSessions(state.session()).build());
        }
    }

    private static String mismatch(State state, Route route) {
        return route.getShard() + " has other blocks, items or settings than the game loaded at login (fingerprint "
                + route.getFingerprint() + (state.fingerprint.isEmpty() ? "" : ", not " + state.fingerprint) + ")";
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
            String key = Names.key(connection.player());
            State fresh = new State(connection, reconnects ? connection.joinedBy() : Optional.empty());
            fresh.returningTo = returns.getOrDefault(key, "");
            Optional.ofNullable(byPlayer.put(key, fresh)).ifPresent(earlier -> ownPlayers.remove(earlier.shard));
            return fresh;
        });
    }
}
