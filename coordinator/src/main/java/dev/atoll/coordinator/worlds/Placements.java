package dev.atoll.coordinator.worlds;

import com.google.protobuf.Empty;
import dev.atoll.common.Names;
import dev.atoll.common.loop.Futures;
import dev.atoll.coordinator.shards.LiveShard;
import dev.atoll.coordinator.store.Change;
import dev.atoll.coordinator.store.GroupedWrites;
import dev.atoll.coordinator.store.Store;
import dev.atoll.coordinator.store.Table;
import dev.atoll.v1.Placement;
import dev.atoll.v1.WorldState;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;

/**
 * The placements, stored or being stored. One counts from the moment that it is decided, so that two requests never get
 * one name and a burst sees its own load.
 */
public final class Placements {
    private static final String TABLE = "placements";

    private final Store store;
    private final GroupedWrites additions;
    private final AbandonedBuilds abandoned;
    private final Map<String, Placement> byName = new LinkedHashMap<>();
    private final Map<String, Placement> byKey = new HashMap<>();
    private final Map<String, Share> byShard = new HashMap<>();

    public Placements(Store store) {
        this.store = store;
        this.additions = new GroupedWrites(store);
        new Table<>(store, TABLE, Placement.parser()).rows().values().forEach(this::index);
        abandoned = new AbandonedBuilds(store);
        byName.values().forEach(placement -> abandoned.settle(placement.getId()));
    }

    public Optional<Placement> named(String world) {
        return Optional.ofNullable(byName.get(Names.key(world)));
    }

    /** The placement that made a shard's world. Empty for one that Atoll did not make, or has given up on. */
    public Optional<Placement> of(WorldState world) {
        return named(world.getName()).filter(placement -> placement.getId().equals(world.getPlacementId()));
    }

    public String gameIn(LiveShard shard, String world) {
        return shard.world(world)
                .flatMap(this::of)
                .filter(placement -> placement.getShard().equalsIgnoreCase(shard.name()))
                .map(placement -> placement.getSpec().getGame())
                .orElse("");
    }

    Optional<Placement> withKey(String key) {
        return Optional.ofNullable(byKey.get(key));
    }

    /** A live view, in no order. */
    public Collection<Placement> all() {
        return Collections.unmodifiableCollection(byName.values());
    }

    /** A live view. */
    public Collection<Placement> on(String shard) {
        Share share = byShard.get(Names.key(shard));
        return share == null ? Set.of() : Collections.unmodifiableSet(share.placed());
    }

    AbandonedBuilds abandoned() {
        return abandoned;
    }

    /** The same object for the whole term. */
    Share shareOf(String shard) {
        return byShard.computeIfAbsent(Names.key(shard), key -> new Share());
    }

    /** Replaces any placement of the same name. */
    CompletableFuture<Empty> add(Placement placement) {
        named(placement.getWorld()).ifPresent(this::unindex);
        index(placement);
        Change put = new Change.Put(TABLE, Names.key(placement.getWorld()), placement.toByteString());
        return additions.write(put).whenComplete((done, failure) -> {
            if (failure != null) {
                unindex(placement);
            }
        });
    }

    /** Takes effect here at once, and in Redis when that can be reached. */
    CompletableFuture<Empty> remove(Placement placement) {
        additions.flush();
        return unindex(placement)
                ? store.writeEventually(new Change.Delete(TABLE, Names.key(placement.getWorld())))
                : Futures.done();
    }

    private void index(Placement placement) {
        byName.put(Names.key(placement.getWorld()), placement);
        if (!placement.getKey().isEmpty()) {
            byKey.put(placement.getKey(), placement);
        }
        shareOf(placement.getShard()).add(placement);
    }

    private boolean unindex(Placement placement) {
        byKey.remove(placement.getKey(), placement);
        shareOf(placement.getShard()).remove(placement);
        return byName.remove(Names.key(placement.getWorld()), placement);
    }
}
