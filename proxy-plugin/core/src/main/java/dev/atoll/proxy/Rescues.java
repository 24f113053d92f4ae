package dev.atoll.proxy;

import dev.atoll.common.Log;
import dev.atoll.common.loop.Loop;
import dev.atoll.v1.RescuePolicy;
import dev.atoll.v1.Route;
import java.time.Duration;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.BooleanSupplier;

/**
 * Takes players to a lobby from a shard that hangs or is cut off from the network. Such a shard keeps its connections
 * alive, so the proxy would leave them there. Confined to the plugin's loop.
 */
final class Rescues {
    /** Time is counted in these, so that a pause of the proxy's own is not blamed on the shards. */
    private static final Duration SECOND = Duration.ofSeconds(1);

    private static final Duration RETRY = Duration.ofSeconds(20);
    /** Each arrival costs the lobby a login and its chunks. */
    private static final int MAX_PER_SECOND = 16;

    private final Loop loop;
    private final RouteTable routes;
    private final Sessions sessions;
    private final BooleanSupplier linked;
    private final Log log;
    private final Set<Connection> underWay = new HashSet<>();
    private Map<String, Integer> troubledSeconds = Map.of();
    private RescuePolicy policy = RescuePolicy.getDefaultInstance();

    Rescues(Loop loop, RouteTable routes, Sessions sessions, BooleanSupplier linked, Log log) {
        this.loop = loop;
        this.routes = routes;
        this.sessions = sessions;
        this.linked = linked;
        this.log = log;
        loop.every(SECOND, this::sweep);
    }

    /** Until it has one, it moves nobody. */
    void follow(RescuePolicy given) {
        policy = given;
    }

    void arrived(Connection connection) {
        underWay.remove(connection);
        if (sessions.takeDisplaced(connection) && !policy.getText().isEmpty()) {
            connection.tell(policy.getText());
        }
    }

    private void sweep() {
        // With no coordinator, what the routes say may be long out of date.
        if (!linked.getAsBoolean()) {
            return;
        }
        Map<String, Integer> troubled = new HashMap<>();
        int started = 0;
        for (Connection connection : sessions.connections()) {
            String shard = connection.server().orElse("");
            int limit = limitFor(shard);
            if (limit == 0) {
                continue;
            }
            int seconds = troubled.computeIfAbsent(shard, key -> troubledSeconds.getOrDefault(key, 0) + 1);
            if (seconds > limit && started < MAX_PER_SECOND && rescue(connection, shard)) {
                started++;
            }
        }
        troubledSeconds = troubled;
    }

    /** 0 for a shard that is in no trouble. */
    private int limitFor(String shard) {
        if (routes.withdrawn(shard)) {
            return policy.getOfflineSeconds();
        }
        return routes.find(shard).filter(Route::getUnresponsive).isPresent() ? policy.getUnresponsiveSeconds() : 0;
    }

    private boolean rescue(Connection connection, String shard) {
        String lobby = underWay.contains(connection)
                ? ""
                : sessions.refugeFor(connection).orElse("");
        if (lobby.isEmpty()) {
            return false;
        }
        underWay.add(connection);
        loop.after(RETRY, () -> underWay.remove(connection));
        log.info("Moving " + connection.player() + " to " + lobby + ", as " + shard + " is out of touch");
        connection.connect(lobby);
        return true;
    }
}
