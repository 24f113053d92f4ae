package dev.atoll.proxy;

import dev.atoll.common.Address;
import dev.atoll.v1.Route;
import dev.atoll.v1.Routes;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** The last routes that a coordinator sent. They outlive the link, so that joins go on without one. Thread-safe. */
public final class RouteTable {
    private final Platform platform;
    private final Map<String, Route> routes = new ConcurrentHashMap<>();
    private final Set<String> known = ConcurrentHashMap.newKeySet();

    public RouteTable(Platform platform) {
        this.platform = platform;
    }

    public Optional<Route> find(String shard) {
        return Optional.ofNullable(routes.get(shard));
    }

    /** Whether the name is that of a shard that has had a route, and has none now. */
    public boolean withdrawn(String shard) {
        return known.contains(shard) && !routes.containsKey(shard);
    }

    public Collection<Route> all() {
        return Collections.unmodifiableCollection(routes.values());
    }

    /** Called on one thread at a time. A shard is known to the proxy for at least as long as it is listed here. */
    public void apply(Routes update) {
        Set<String> removed = new HashSet<>(update.getComplete() ? routes.keySet() : update.getRemovedShardsList());
        for (Route route : update.getRoutesList()) {
            removed.remove(route.getShard());
            known.add(route.getShard());
            if (find(route.getShard())
                    .map(RouteTable::address)
                    .filter(address(route)::equals)
                    .isEmpty()) {
                platform.addServer(route.getShard(), address(route));
            }
            routes.put(route.getShard(), route);
        }
        for (String shard : removed) {
            if (routes.remove(shard) != null) {
                platform.removeServer(shard);
            }
        }
    }

    private static Address address(Route route) {
        return new Address(route.getHost(), route.getPort());
    }
}
