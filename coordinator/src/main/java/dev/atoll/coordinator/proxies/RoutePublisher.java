package dev.atoll.coordinator.proxies;

import dev.atoll.common.loop.Loop;
import dev.atoll.coordinator.shards.LiveShard;
import dev.atoll.coordinator.shards.ShardListener;
import dev.atoll.v1.Route;
import dev.atoll.v1.Routes;
import dev.atoll.v1.ShardProfile;
import dev.atoll.v1.ShardSnapshot;
import java.time.Duration;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.ToIntFunction;

/** Keeps every proxy's routes in step with the shards. */
public final class RoutePublisher implements ShardListener {
    /** Player counts, which change all the time, and revisions are sent in batches. All else goes at once. */
    private static final Duration BATCH = Duration.ofMillis(250);
    /** A new leader knows only the shards that have reconnected. Until this has passed, proxies keep the others too. */
    private static final Duration SETTLING = Duration.ofSeconds(5);

    private final Proxies proxies;
    private final ToIntFunction<LiveShard> playerCount;
    private final Map<String, Route> published = new TreeMap<>();
    private final Set<LiveShard> connected = new LinkedHashSet<>();
    private boolean settled;

    public RoutePublisher(Loop loop, Proxies proxies, ToIntFunction<LiveShard> playerCount) {
        this.proxies = proxies;
        this.playerCount = playerCount;
        proxies.onConnect(proxy -> proxy.peer().notice(everything()));
        loop.every(BATCH, () -> publish(connected));
        loop.after(SETTLING, () -> {
            settled = true;
            broadcast(everything());
        });
    }

    @Override
    public void connected(LiveShard shard, ShardSnapshot snapshot) {
        connected.add(shard);
        publish(List.of(shard));
    }

    @Override
    public void statusChanged(LiveShard shard) {
        publish(List.of(shard));
    }

    @Override
    public void disconnected(LiveShard shard) {
        connected.remove(shard);
        published.remove(shard.name());
        broadcast(Routes.newBuilder().addRemovedShards(shard.name()).build());
    }

    private void publish(Collection<LiveShard> shards) {
        Routes.Builder changed = Routes.newBuilder();
        for (LiveShard shard : shards) {
            Route route = routeTo(shard);
            if (!route.equals(published.put(shard.name(), route))) {
                changed.addRoutes(route);
            }
        }
        if (changed.getRoutesCount() > 0) {
            broadcast(changed.build());
        }
    }

    private Route routeTo(LiveShard shard) {
        ShardProfile profile = shard.profile();
        return Route.newBuilder()
                .setShard(shard.name())
                .setHost(profile.getHost())
                .setPort(profile.getPort())
                .setOpenLobby(profile.getLobby() && shard.ready())
                .setPlayers(playerCount.applyAsInt(shard))
                .setMaxPlayers(profile.getMaxPlayers())
                .setFingerprint(shard.fingerprint())
                .setRevision(proxies.revisionOf(shard))
                .setUnresponsive(!shard.responsive())
                .build();
    }

    private Routes everything() {
        return Routes.newBuilder()
                .setComplete(settled)
                .addAllRoutes(published.values())
                .build();
    }

    private void broadcast(Routes routes) {
        proxies.all().forEach(proxy -> proxy.peer().notice(routes));
    }
}
