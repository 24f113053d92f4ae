package dev.atoll.coordinator.shards;

import dev.atoll.common.Chunks;
import dev.atoll.common.Names;
import dev.atoll.common.Refusal;
import dev.atoll.common.link.Peer;
import dev.atoll.v1.Load;
import dev.atoll.v1.ShardDelta;
import dev.atoll.v1.ShardProfile;
import dev.atoll.v1.ShardSnapshot;
import dev.atoll.v1.ShardStatus;
import dev.atoll.v1.WorldState;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A shard for as long as one stream lasts. After a reconnect there is a new one, with the same peer. */
public final class LiveShard {
    private final String name;
    private final Peer peer;
    private final ShardProfile profile;
    private final Map<String, WorldState> worlds = new LinkedHashMap<>();
    private Load load;
    private long tickingChunks;
    private long sequence;
    private int silentSweeps;
    private ShardStatus status = ShardStatus.SHARD_STATUS_READY;

    LiveShard(String name, Peer peer, ShardSnapshot snapshot) {
        this.name = name;
        this.peer = peer;
        this.profile = snapshot.getProfile();
        this.load = snapshot.getLoad();
        snapshot.getWorldsList().forEach(this::put);
    }

    public String name() {
        return name;
    }

    public Peer peer() {
        return peer;
    }

    public ShardProfile profile() {
        return profile;
    }

    public String fingerprint() {
        return profile.getFingerprint().getDigest();
    }

    public Load load() {
        return load;
    }

    public ShardStatus status() {
        return status;
    }

    /** Whether it takes new players and worlds. */
    public boolean ready() {
        return status == ShardStatus.SHARD_STATUS_READY;
    }

    /** Whether it is connected and reporting, be it ready or draining. */
    public boolean responsive() {
        return ready() || status == ShardStatus.SHARD_STATUS_DRAINING;
    }

    /** A live view, in no order. */
    public Collection<WorldState> worlds() {
        return Collections.unmodifiableCollection(worlds.values());
    }

    public List<WorldState> worldsByName() {
        return worlds.values().stream()
                .sorted(Comparator.comparing(WorldState::getName, String.CASE_INSENSITIVE_ORDER))
                .toList();
    }

    public Optional<WorldState> world(String world) {
        return Optional.ofNullable(worlds.get(Names.key(world)));
    }

    public int tickingChunks() {
        return (int) tickingChunks;
    }

    void apply(ShardDelta delta) {
        if (delta.getSequence() != ++sequence) {
            throw Refusal.refused("expected delta " + sequence + " but got " + delta.getSequence());
        }
        silentSweeps = 0;
        if (delta.hasLoad()) {
            load = delta.getLoad();
        }
        delta.getRemovedWorldsList().forEach(world -> tickingChunks -= chunksOf(worlds.remove(Names.key(world))));
        delta.getWorldsList().forEach(this::put);
    }

    /** How often the directory has been swept since the shard last reported. */
    int silentSweeps() {
        return silentSweeps;
    }

    void swept() {
        silentSweeps++;
    }

    void status(ShardStatus newStatus) {
        status = newStatus;
    }

    private void put(WorldState world) {
        tickingChunks += chunksOf(world) - chunksOf(worlds.put(Names.key(world.getName()), world));
    }

    private static long chunksOf(@Nullable WorldState world) {
        return world == null ? 0 : Chunks.in(world.getTickingAreasList());
    }
}
