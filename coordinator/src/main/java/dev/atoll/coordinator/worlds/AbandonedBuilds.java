package dev.atoll.coordinator.worlds;

import dev.atoll.coordinator.store.Store;
import dev.atoll.coordinator.store.WriteBehind;
import dev.atoll.v1.AbandonedBuild;
import dev.atoll.v1.Placement;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The lasting worlds whose making was given up, until their shards have confirmed that nothing is left. One that a
 * silent shard went on to finish would otherwise be adopted, beside the world that was made in its place.
 */
final class AbandonedBuilds {
    private final WriteBehind<AbandonedBuild> records;
    private final Map<String, AbandonedBuild> byId = new LinkedHashMap<>();

    AbandonedBuilds(Store store) {
        records = new WriteBehind<>(store, "abandoned-builds", AbandonedBuild.parser());
        records.stored().stream()
                .sorted(Comparator.comparing(AbandonedBuild::getWorld))
                .forEach(build -> byId.put(build.getPlacementId(), build));
    }

    /** Any other world is removed wherever it is found without a placement, and needs no record. */
    void add(Placement placement) {
        if (placement.getSpec().getLasting()) {
            AbandonedBuild build = AbandonedBuild.newBuilder()
                    .setPlacementId(placement.getId())
                    .setWorld(placement.getWorld())
                    .setShard(placement.getShard())
                    .build();
            byId.put(placement.getId(), build);
            records.put(placement.getId(), build);
        }
    }

    boolean has(String placementId) {
        return byId.containsKey(placementId);
    }

    List<AbandonedBuild> on(String shard) {
        return byId.values().stream()
                .filter(build -> build.getShard().equalsIgnoreCase(shard))
                .toList();
    }

    void settle(String placementId) {
        if (byId.remove(placementId) != null) {
            records.delete(placementId);
        }
    }
}
