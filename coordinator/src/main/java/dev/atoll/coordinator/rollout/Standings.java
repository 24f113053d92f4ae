package dev.atoll.coordinator.rollout;

import dev.atoll.common.registry.Revisions;
import dev.atoll.coordinator.registry.Differences;
import dev.atoll.coordinator.registry.History;
import dev.atoll.coordinator.registry.Registry;
import dev.atoll.coordinator.shards.LiveShard;
import dev.atoll.coordinator.shards.Shards;
import dev.atoll.v1.Fingerprint;
import dev.atoll.v1.Revision;
import dev.atoll.v1.RevisionEntry;
import dev.atoll.v1.ShardRegistry;
import dev.atoll.v1.ShardStanding;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** How each shard stands to the revisions, and to the other shards. */
final class Standings {
    private final Shards shards;
    private final Registry registry;
    private final History history;

    Standings(Shards shards, Registry registry) {
        this.shards = shards;
        this.registry = registry;
        this.history = registry.history();
    }

    RevisionEntry newest() {
        return history.newest();
    }

    Optional<ShardRegistry> reportOf(LiveShard shard) {
        return registry.reportOf(shard);
    }

    Optional<RevisionEntry> entryOf(LiveShard shard) {
        return reportOf(shard).flatMap(report -> history.withDigest(report.getRevision()));
    }

    /** Whether it has said that it runs the newest revision. */
    boolean current(LiveShard shard) {
        return reportOf(shard)
                .filter(report -> report.getRevision().equals(newest().getDigest()))
                .isPresent();
    }

    /** Whether it has said that it runs another. */
    boolean outdated(LiveShard shard) {
        return reportOf(shard).isPresent() && !current(shard);
    }

    /** The other shards that run its revision. */
    List<LiveShard> peersOf(LiveShard shard) {
        return fellows(shard).filter(other -> !other.equals(shard)).toList();
    }

    /** What its revision has and its engine does not, as fingerprints name it. */
    List<String> missingFrom(LiveShard shard) {
        Fingerprint held = shard.profile().getFingerprint();
        return subjects(contentOf(shard))
                .filter(subject -> !held.containsParts(subject))
                .toList();
    }

    /** The blocks, items and enchantments that it has from other plugins, sorted. */
    List<String> thirdPartyOn(LiveShard shard) {
        // By identifier, since an engine may register an item for each block.
        Set<String> own = subjects(contentOf(shard)).map(Standings::identifier).collect(Collectors.toSet());
        return shard.profile().getFingerprint().getPartsMap().keySet().stream()
                .filter(part -> !part.startsWith("setting ") && !part.startsWith("pack "))
                .filter(part -> !own.contains(identifier(part)))
                .sorted()
                .toList();
    }

    List<ShardStanding> describeAll() {
        Map<Optional<String>, Optional<LiveShard>> usualByRevision = new HashMap<>();
        return shards.all().stream()
                .map(shard -> describe(
                        shard,
                        usualByRevision.computeIfAbsent(
                                revisionOf(shard),
                                revision -> usual(fellows(shard).toList()))))
                .toList();
    }

    private ShardStanding describe(LiveShard shard, Optional<LiveShard> usualOfRevision) {
        ShardStanding.Builder standing = ShardStanding.newBuilder()
                .setShard(shard.name())
                .setStatus(shard.status())
                .setFingerprint(shard.fingerprint());
        reportOf(shard)
                .ifPresent(report -> standing.setRegistry(report.toBuilder()
                        .addAllProblems(missingFrom(shard).stream()
                                .map(subject -> "the engine does not hold " + subject)
                                .toList())));
        entryOf(shard).ifPresent(entry -> standing.setRevisionNumber(entry.getNumber()));
        usualOfRevision
                .filter(usual -> !usual.fingerprint().equals(shard.fingerprint()))
                .ifPresent(usual -> standing.setComparedWith(usual.name())
                        .addAllDifferences(Differences.between(
                                usual.profile().getFingerprint(),
                                shard.profile().getFingerprint())));
        return standing.build();
    }

    /** A shard with the commonest fingerprint. In a tie, the one that is nearest to having just its revision. */
    Optional<LiveShard> usual(List<LiveShard> group) {
        Map<String, List<LiveShard>> alike = group.stream().collect(Collectors.groupingBy(LiveShard::fingerprint));
        return alike.values().stream()
                .min(Comparator.comparingInt((List<LiveShard> same) -> -same.size())
                        .thenComparingInt(same -> missingFrom(same.get(0)).size()
                                + thirdPartyOn(same.get(0)).size())
                        .thenComparing(same -> same.get(0).name()))
                .map(same -> same.get(0));
    }

    private Stream<LiveShard> fellows(LiveShard shard) {
        Optional<String> revision = revisionOf(shard);
        return shards.all().stream().filter(other -> revisionOf(other).equals(revision));
    }

    private Optional<String> revisionOf(LiveShard shard) {
        return reportOf(shard).map(ShardRegistry::getRevision);
    }

    private Revision contentOf(LiveShard shard) {
        return entryOf(shard).map(history::content).orElse(Revision.getDefaultInstance());
    }

    private static Stream<String> subjects(Revision revision) {
        return Stream.of(
                        Revisions.blocks(revision).stream().map(block -> "block " + block.getIdentifier()),
                        Revisions.enchantments(revision).stream().map(one -> "enchantment " + one.getIdentifier()),
                        Revisions.packs(revision).stream()
                                .map(pack -> Revisions.part(pack).getKey()))
                .flatMap(kind -> kind);
    }

    private static String identifier(String subject) {
        return subject.substring(subject.indexOf(' ') + 1);
    }
}
