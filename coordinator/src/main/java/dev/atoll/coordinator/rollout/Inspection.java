package dev.atoll.coordinator.rollout;

import dev.atoll.common.Words;
import dev.atoll.coordinator.registry.Differences;
import dev.atoll.coordinator.shards.LiveShard;
import dev.atoll.v1.RevisionSource;
import dev.atoll.v1.RolloutStep;
import dev.atoll.v1.RolloutTerms;
import dev.atoll.v1.ShardRegistry;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Judges a shard that has come back. */
final class Inspection {
    private static final int NAMED = 5;

    private final Standings standings;

    Inspection(Standings standings) {
        this.standings = standings;
    }

    /** What is wrong with a shard that has reported, to follow its name in a sentence. */
    Optional<String> fault(LiveShard shard, RolloutStep step, RolloutTerms terms) {
        ShardRegistry report = standings.reportOf(shard).orElseThrow();
        if (!standings.current(shard)) {
            return Optional.of("came back on revision "
                    + standings
                            .entryOf(shard)
                            .map(entry -> "" + entry.getNumber())
                            .orElse(report.getRevision())
                    + ", not " + standings.newest().getNumber()
                    + (report.getSource() == RevisionSource.REVISION_SOURCE_COORDINATOR
                            ? ""
                            : ", as it could not fetch that as it started")
                    + problems(report));
        }
        List<String> missing = standings.missingFrom(shard);
        if (!missing.isEmpty()) {
            return Optional.of("came back without " + Words.some(missing, NAMED) + problems(report));
        }
        if (terms.getAllowDifferences()) {
            return Optional.empty();
        }
        List<LiveShard> peers = standings.peersOf(shard);
        return (peers.isEmpty() ? againstItself(shard, step) : againstPeers(shard, report, peers))
                .map(fault -> fault + " (if that is meant, pass --allow-differences)");
    }

    /** The first shard on a revision has none to be compared with. */
    private Optional<String> againstItself(LiveShard shard, RolloutStep step) {
        List<String> before = step.getThirdPartyList();
        List<String> after = standings.thirdPartyOn(shard);
        List<String> changes = Stream.concat(
                        after.stream().filter(part -> !before.contains(part)).map(part -> "added " + part),
                        before.stream()
                                .filter(part ->
                                        !shard.profile().getFingerprint().containsParts(part))
                                .map(part -> "removed " + part))
                .toList();
        return changes.isEmpty()
                ? Optional.empty()
                : Optional.of("came back with other third-party content than it had: " + Words.some(changes, NAMED));
    }

    private Optional<String> againstPeers(LiveShard shard, ShardRegistry report, List<LiveShard> peers) {
        if (peers.stream().noneMatch(peer -> peer.fingerprint().equals(shard.fingerprint()))) {
            LiveShard usual = standings.usual(peers).orElseThrow();
            return Optional.of("came back different from " + usual.name() + ": "
                    + Words.some(
                            Differences.between(
                                            usual.profile().getFingerprint(),
                                            shard.profile().getFingerprint())
                                    .stream()
                                    .map(one -> Words.of(one.getKind()) + " " + one.getSubject() + " ("
                                            + one.getDetail() + ")")
                                    .toList(),
                            NAMED));
        }
        // A problem that every shard has, such as no palette for the very latest game version, is the network's.
        return peers.stream()
                .filter(peer -> standings.reportOf(peer).orElseThrow().getProblemsCount() == 0)
                .findFirst()
                .filter(peer -> report.getProblemsCount() > 0)
                .map(peer -> "came back with problems that " + peer.name() + " does not have" + problems(report));
    }

    private static String problems(ShardRegistry report) {
        return report.getProblemsList().stream().map(problem -> "; " + problem).collect(Collectors.joining());
    }
}
