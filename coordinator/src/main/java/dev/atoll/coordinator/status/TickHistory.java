package dev.atoll.coordinator.status;

import com.google.common.collect.EvictingQueue;
import dev.atoll.common.loop.Loop;
import dev.atoll.coordinator.shards.LiveShard;
import dev.atoll.coordinator.shards.Shards;
import dev.atoll.v1.ShardStatus;
import java.time.Duration;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Each connected shard's tick time, a sample a second. */
final class TickHistory {
    private static final int SAMPLES = 120;
    private static final float SILENT = -1;

    private final Map<LiveShard, EvictingQueue<Float>> samples = new HashMap<>();

    TickHistory(Loop loop, Shards shards) {
        loop.every(Duration.ofSeconds(1), () -> {
            samples.keySet().removeIf(shard -> shard.status() == ShardStatus.SHARD_STATUS_OFFLINE);
            for (LiveShard shard : shards.all()) {
                samples.computeIfAbsent(shard, fresh -> EvictingQueue.create(SAMPLES))
                        .add(
                                shard.status() == ShardStatus.SHARD_STATUS_UNRESPONSIVE
                                        ? SILENT
                                        : (float) shard.load().getTickMillis());
            }
        });
    }

    Collection<Float> of(LiveShard shard) {
        Collection<Float> kept = samples.get(shard);
        return kept == null ? List.of() : kept;
    }
}
