package dev.atoll.coordinator.shards;

import com.google.protobuf.Any;
import com.google.protobuf.Empty;
import dev.atoll.common.Names;
import dev.atoll.common.Refusal;
import dev.atoll.common.link.Bodies;
import dev.atoll.common.link.Handlers;
import dev.atoll.common.link.Peer;
import dev.atoll.common.loop.Loop;
import dev.atoll.coordinator.rpc.Links;
import dev.atoll.coordinator.store.Store;
import dev.atoll.coordinator.store.Table;
import dev.atoll.v1.ShardDelta;
import dev.atoll.v1.ShardRecord;
import dev.atoll.v1.ShardSnapshot;
import dev.atoll.v1.ShardStatus;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.WeakHashMap;
import java.util.concurrent.CompletableFuture;

/** The directory of shards. Names are matched in any letter case. */
public final class Shards implements Links.Members<LiveShard> {
    private static final Duration SWEEP = Duration.ofMillis(250);
    /**
     * Four seconds. A shard reports each second, from its game thread. Silence is counted in sweeps, so that a pause of
     * the coordinator's own is not blamed on the shards.
     */
    private static final int SILENT_SWEEPS = 16;

    private final Table<ShardRecord> records;
    private final Map<String, LiveShard> connected = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

    /** The same by {@link Names#key}, where one is quicker to find. */
    private final Map<String, LiveShard> byKey = new HashMap<>();

    private final List<ShardListener> listeners = new ArrayList<>();
    private final Handlers<LiveShard> handlers = new Handlers<>();
    /** A peer lasts as long as its process. */
    private final Set<Peer> leaving = Collections.newSetFromMap(new WeakHashMap<>());

    private Set<String> held = Set.of();

    public Shards(Loop loop, Store store) {
        this.records = new Table<>(store, "shards", ShardRecord.parser());
        handlers.onNotice(ShardDelta.class, this::reported);
        loop.every(SWEEP, () -> {
            connected.values().forEach(LiveShard::swept);
            List.copyOf(connected.values()).forEach(this::review);
        });
    }

    public void addListener(ShardListener listener) {
        listeners.add(listener);
    }

    /** Where a concern registers for the calls and notices that shards send it. */
    public Handlers<LiveShard> handlers() {
        return handlers;
    }

    /** The connected shards, by name. */
    public Collection<LiveShard> all() {
        return Collections.unmodifiableCollection(connected.values());
    }

    public Optional<LiveShard> find(String name) {
        return Optional.ofNullable(byKey.get(Names.key(name)));
    }

    public LiveShard require(String name) {
        return find(name).orElseThrow(() -> Refusal.notFound("no shard named " + name + " is connected"));
    }

    /** The names that have a record, connected or not. */
    public Set<String> recorded() {
        return records.rows().keySet();
    }

    public CompletableFuture<Empty> setDraining(String name, boolean draining) {
        String key = Names.key(name);
        if (draining || records.get(key).isEmpty()) {
            require(name);
        }
        return recordDraining(name, draining);
    }

    /** As {@link #setDraining}, whether or not the shard is connected. */
    public CompletableFuture<Empty> recordDraining(String name, boolean draining) {
        String key = Names.key(name);
        ShardRecord drained = ShardRecord.newBuilder().setDraining(true).build();
        return (draining ? records.put(key, drained) : records.delete(key)).thenApply(done -> {
            find(name).ifPresent(this::review);
            return done;
        });
    }

    /** Whether a drain is stored for the shard, connected or not. */
    public boolean drainRecorded(String name) {
        return records.get(Names.key(name)).filter(ShardRecord::getDraining).isPresent();
    }

    /** These shards, by {@link Names#key}, drain until the next call, whatever is stored. For a rollout. */
    public void holdDraining(Set<String> keys) {
        held = Set.copyOf(keys);
        List.copyOf(connected.values()).forEach(this::review);
    }

    /** For a shard that is about to stop. Nothing is stored, so the next process under its name is not affected. */
    public void drainUntilRestart(LiveShard shard) {
        leaving.add(shard.peer());
        review(shard);
    }

    public CompletableFuture<Empty> forget(String name) {
        return records.delete(Names.key(name));
    }

    @Override
    public LiveShard joined(String name, Peer peer, Any body) {
        ShardSnapshot snapshot = Bodies.unpack(body, ShardSnapshot.class);
        LiveShard shard = new LiveShard(name, peer, snapshot);
        shard.status(statusOf(shard));
        connected.put(name, shard);
        byKey.put(Names.key(name), shard);
        try {
            listeners.forEach(listener -> listener.connected(shard, snapshot));
        } catch (RuntimeException e) {
            left(shard);
            throw e;
        }
        return shard;
    }

    @Override
    public void left(LiveShard shard) {
        connected.remove(shard.name());
        byKey.remove(Names.key(shard.name()));
        shard.status(ShardStatus.SHARD_STATUS_OFFLINE);
        listeners.forEach(listener -> listener.disconnected(shard));
    }

    private void reported(LiveShard shard, ShardDelta delta) {
        shard.apply(delta);
        listeners.forEach(listener -> listener.reported(shard, delta));
        if (shard.status() == ShardStatus.SHARD_STATUS_UNRESPONSIVE) {
            review(shard);
        }
    }

    private void review(LiveShard shard) {
        ShardStatus status = statusOf(shard);
        if (status != shard.status()) {
            shard.status(status);
            listeners.forEach(listener -> listener.statusChanged(shard));
        }
    }

    private ShardStatus statusOf(LiveShard shard) {
        if (shard.silentSweeps() > SILENT_SWEEPS) {
            return ShardStatus.SHARD_STATUS_UNRESPONSIVE;
        }
        boolean draining =
                drainRecorded(shard.name()) || held.contains(Names.key(shard.name())) || leaving.contains(shard.peer());
        return draining ? ShardStatus.SHARD_STATUS_DRAINING : ShardStatus.SHARD_STATUS_READY;
    }
}
