package dev.atoll.coordinator.registry;

import dev.atoll.common.registry.Revisions;
import dev.atoll.coordinator.proxies.Proxies;
import dev.atoll.coordinator.shards.LiveShard;
import dev.atoll.coordinator.shards.ShardListener;
import dev.atoll.coordinator.shards.Shards;
import dev.atoll.v1.PackOffer;
import dev.atoll.v1.PackOffers;
import dev.atoll.v1.ShardSnapshot;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Tells every proxy which packs go with which fingerprint. */
final class PackOffering implements ShardListener {
    private final History history;
    private final Proxies proxies;
    private final Map<String, PackOffer> offers = new TreeMap<>();
    private final Shards shards;

    PackOffering(History history, Shards shards, Proxies proxies) {
        this.history = history;
        this.shards = shards;
        this.proxies = proxies;
        proxies.onConnect(proxy -> proxy.peer().notice(everything()));
        history.onChange(this::broadcast);
    }

    @Override
    public void connected(LiveShard shard, ShardSnapshot snapshot) {
        if (offers.containsKey(shard.fingerprint())) {
            return;
        }
        offers.keySet()
                .retainAll(shards.all().stream().map(LiveShard::fingerprint).collect(Collectors.toSet()));
        PackOffer.Builder offer = PackOffer.newBuilder().setFingerprint(shard.fingerprint());
        new TreeMap<>(shard.profile().getFingerprint().getPartsMap())
                .entrySet()
                .forEach(part -> history.pack(part).ifPresent(offer::addPacks));
        offers.put(shard.fingerprint(), offer.build());
        broadcast();
    }

    private PackOffers everything() {
        return PackOffers.newBuilder()
                .addAllOffers(offers.values())
                .addAllUpcoming(Revisions.packs(history.content(history.newest())))
                .build();
    }

    private void broadcast() {
        PackOffers notice = everything();
        proxies.all().forEach(proxy -> proxy.peer().notice(notice));
    }
}
