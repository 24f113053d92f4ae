package dev.atoll.coordinator.matches;

import dev.atoll.common.Names;
import dev.atoll.common.loop.Loop;
import dev.atoll.coordinator.shards.LiveShard;
import dev.atoll.coordinator.shards.ShardListener;
import dev.atoll.v1.ShardSnapshot;
import dev.atoll.v1.ShardStatus;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/** Says when a shard has been disconnected or silent for so long that its worlds are given up. */
public final class Outages implements ShardListener {
    private final Loop loop;
    private final Duration grace;
    private final Instant termStart;
    private final Set<String> up = new HashSet<>();
    private final Map<String, Instant> downSince = new HashMap<>();

    public Outages(Loop loop, Duration grace) {
        this.loop = loop;
        this.grace = grace;
        this.termStart = loop.now();
    }

    boolean lost(String shard) {
        String key = Names.key(shard);
        return !up.contains(key)
                && downSince.getOrDefault(key, termStart).plus(grace).isBefore(loop.now());
    }

    /** Whether this leader has seen the shard go, and it is still away. */
    boolean wentDown(String shard) {
        return downSince.containsKey(Names.key(shard));
    }

    @Override
    public void connected(LiveShard shard, ShardSnapshot snapshot) {
        statusChanged(shard);
    }

    @Override
    public void disconnected(LiveShard shard) {
        statusChanged(shard);
    }

    @Override
    public void statusChanged(LiveShard shard) {
        String key = Names.key(shard.name());
        if (shard.ready() || shard.status() == ShardStatus.SHARD_STATUS_DRAINING) {
            up.add(key);
            downSince.remove(key);
        } else if (up.remove(key)) {
            downSince.values().removeIf(since -> since.plus(grace).isBefore(loop.now()));
            downSince.put(key, loop.now());
        }
    }
}
