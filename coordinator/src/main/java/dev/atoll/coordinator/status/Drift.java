package dev.atoll.coordinator.status;

import dev.atoll.common.registry.Fingerprints;
import dev.atoll.coordinator.registry.Registry;
import dev.atoll.coordinator.shards.LiveShard;
import dev.atoll.coordinator.shards.Shards;
import dev.atoll.v1.Fingerprint;
import dev.atoll.v1.RegistryGroup;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Sorts the connected shards by what they run. It compares each group, not each shard, so it suits a live view. */
final class Drift {
    private static final int MAX_PROBLEMS = 20;

    private Drift() {}

    /** A shard that has yet to say which revision it runs is in no group. */
    static List<RegistryGroup> groups(Shards shards, Registry registry) {
        Map<String, Map<String, List<LiveShard>>> byRevision = new TreeMap<>();
        for (LiveShard shard : shards.all()) {
            registry.reportOf(shard)
                    .ifPresent(report -> byRevision
                            .computeIfAbsent(report.getRevision(), revision -> new TreeMap<>())
                            .computeIfAbsent(shard.fingerprint(), fingerprint -> new ArrayList<>())
                            .add(shard));
        }
        List<RegistryGroup> groups = new ArrayList<>();
        byRevision.forEach((revision, alike) -> {
            // In a tie, the shards with less in them are taken to be the usual ones.
            List<List<LiveShard>> ranked = alike.values().stream()
                    .sorted(Comparator.comparingInt((List<LiveShard> same) -> -same.size())
                            .thenComparingInt(same -> fingerprintOf(same).getPartsCount()))
                    .toList();
            ranked.forEach(same -> groups.add(group(registry, revision, same, fingerprintOf(ranked.get(0)))));
        });
        groups.sort(Comparator.comparing((RegistryGroup group) -> !group.getNewest())
                .thenComparing(RegistryGroup::getRevision, Comparator.reverseOrder()));
        return groups;
    }

    static Set<String> drifted(List<RegistryGroup> groups) {
        return groups.stream()
                .filter(group -> !group.getNewest() || !group.getDifference().isEmpty())
                .flatMap(group -> group.getShardsList().stream())
                .collect(Collectors.toSet());
    }

    private static RegistryGroup group(Registry registry, String revision, List<LiveShard> same, Fingerprint usual) {
        Fingerprint own = fingerprintOf(same);
        RegistryGroup.Builder group = RegistryGroup.newBuilder()
                .setFingerprint(own.getDigest())
                .setNewest(revision.equals(registry.history().newest().getDigest()))
                .addAllShards(same.stream().map(LiveShard::name).toList())
                .addAllProblems(same.stream()
                        .flatMap(shard -> registry.reportOf(shard).orElseThrow().getProblemsList().stream())
                        .distinct()
                        .limit(MAX_PROBLEMS)
                        .toList());
        if (!own.getDigest().equals(usual.getDigest())) {
            group.setDifference(Fingerprints.summary(usual, own));
        }
        registry.history().withDigest(revision).ifPresent(entry -> group.setRevision(entry.getNumber()));
        return group.build();
    }

    private static Fingerprint fingerprintOf(List<LiveShard> same) {
        return same.get(0).profile().getFingerprint();
    }
}
