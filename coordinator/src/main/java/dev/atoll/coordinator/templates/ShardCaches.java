package dev.atoll.coordinator.templates;

import dev.atoll.coordinator.shards.LiveShard;
import dev.atoll.coordinator.shards.ShardListener;
import dev.atoll.coordinator.shards.Shards;
import dev.atoll.v1.CachedTemplates;
import dev.atoll.v1.ReportCachedTemplates;
import dev.atoll.v1.ShardSnapshot;
import dev.atoll.v1.Template;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Which packages each connected shard has in its cache. */
public final class ShardCaches implements ShardListener {
    private final Map<String, Set<LiveShard>> holders = new HashMap<>();
    private final Map<LiveShard, List<String>> reported = new HashMap<>();

    public ShardCaches(Shards shards) {
        shards.handlers().onNotice(CachedTemplates.class, (shard, cache) -> replace(shard, cache.getSha256List()));
    }

    public Set<LiveShard> holding(Template template) {
        return Collections.unmodifiableSet(holders.getOrDefault(Templates.hashOf(template), Set.of()));
    }

    @Override
    public void connected(LiveShard shard, ShardSnapshot snapshot) {
        shard.peer().notice(ReportCachedTemplates.getDefaultInstance());
    }

    @Override
    public void disconnected(LiveShard shard) {
        replace(shard, List.of());
        reported.remove(shard);
    }

    private void replace(LiveShard shard, List<String> hashes) {
        for (String hash : reported.getOrDefault(shard, List.of())) {
            holders.computeIfPresent(hash, (key, shards) -> {
                shards.remove(shard);
                return shards.isEmpty() ? null : shards;
            });
        }
        reported.put(shard, hashes);
        hashes.forEach(
                hash -> holders.computeIfAbsent(hash, key -> new HashSet<>()).add(shard));
    }
}
