package dev.atoll.coordinator.registry;

import dev.atoll.coordinator.blobs.Blobs;
import dev.atoll.coordinator.election.Term;
import dev.atoll.coordinator.proxies.Proxies;
import dev.atoll.coordinator.shards.LiveShard;
import dev.atoll.coordinator.shards.ShardListener;
import dev.atoll.coordinator.shards.Shards;
import dev.atoll.v1.ShardRegistry;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** The registry, for one term. It must be made before whatever sends routes, so that proxies hear of packs first. */
public final class Registry {
    private final History history;
    private final RegistryService service;
    private final Map<LiveShard, ShardRegistry> reports = new HashMap<>();

    public Registry(Term term, Shards shards, Proxies proxies, Blobs blobs) {
        history = new History(term.store());
        blobs.keepWhile(history::usesBlob);
        service = new RegistryService(
                history,
                new Publisher(term.loop(), history, blobs),
                shards,
                shard -> Optional.ofNullable(reports.get(shard)));
        shards.addListener(new PackOffering(history, shards, proxies));
        shards.handlers().onNotice(ShardRegistry.class, reports::put);
        shards.addListener(new ShardListener() {
            @Override
            public void disconnected(LiveShard shard) {
                reports.remove(shard);
            }
        });
    }

    public History history() {
        return history;
    }

    public RegistryService service() {
        return service;
    }

    /** The revision that a shard runs, and its problems. Empty for a moment after it has connected. */
    public Optional<ShardRegistry> reportOf(LiveShard shard) {
        return Optional.ofNullable(reports.get(shard));
    }
}
