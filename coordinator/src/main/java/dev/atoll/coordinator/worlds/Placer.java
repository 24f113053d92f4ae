package dev.atoll.coordinator.worlds;

import static java.util.Objects.requireNonNull;

import dev.atoll.common.Refusal;
import dev.atoll.common.Words;
import dev.atoll.coordinator.players.Players;
import dev.atoll.coordinator.shards.LiveShard;
import dev.atoll.coordinator.shards.ShardListener;
import dev.atoll.coordinator.shards.Shards;
import dev.atoll.coordinator.templates.ShardCaches;
import dev.atoll.coordinator.templates.Templates;
import dev.atoll.v1.CreateWorldRequest;
import dev.atoll.v1.PlacementPolicy;
import dev.atoll.v1.ShardDelta;
import dev.atoll.v1.ShardSnapshot;
import dev.atoll.v1.ShardVerdict;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Chooses the shard for a new world, in one pass over the connected ones. */
public final class Placer {
    /** How many of the shards that could take a world, and of those that could not, its placement remembers. */
    private static final int REMEMBERED = 3;

    private static final int SHARDS_NAMED = 5;

    /** A shard, and the verdicts that show why. */
    record Choice(LiveShard shard, List<ShardVerdict> verdicts) {}

    private record Ranked(Candidate candidate, double rank) {}

    private record RuledOut(Candidate candidate, String obstacle) {}

    private record Weighing(List<Ranked> possible, List<RuledOut> ruledOut) {}

    private final Shards shards;
    private final Templates templates;
    private final Map<String, Candidate> candidates = new TreeMap<>();

    /** The same, where they are quicker to go through. */
    private List<Candidate> inOrder = List.of();

    public Placer(Shards shards, Players players, Placements placements, Templates templates, ShardCaches caches) {
        this.shards = shards;
        this.templates = templates;
        shards.addListener(new ShardListener() {
            @Override
            public void connected(LiveShard shard, ShardSnapshot snapshot) {
                candidates.put(shard.name(), new Candidate(shard, placements.shareOf(shard.name()), players, caches));
                inOrder = List.copyOf(candidates.values());
            }

            @Override
            public void reported(LiveShard shard, ShardDelta delta) {
                candidate(shard).changed();
            }

            @Override
            public void disconnected(LiveShard shard) {
                candidates.remove(shard.name());
                inOrder = List.copyOf(candidates.values());
            }
        });
    }

    /** Refuses a request that no shard could ever meet. */
    Demand demandOf(CreateWorldRequest request) {
        String reference = Specs.require(request.getSpec()).getTemplate();
        return new Demand(request, reference.isEmpty() ? Optional.empty() : Optional.of(templates.require(reference)));
    }

    /** {@code failed} holds, by shard, the reasons of those already tried. */
    Choice choose(Demand demand, Map<String, String> failed) {
        Weighing weighing = weigh(demand, failed, REMEMBERED);
        if (weighing.possible().isEmpty()) {
            throw noShard(weighing.ruledOut(), failed);
        }
        return new Choice(weighing.possible().get(0).candidate().shard(), verdicts(demand, weighing, REMEMBERED));
    }

    /** Every shard, best first. */
    List<ShardVerdict> survey(Demand demand) {
        return verdicts(demand, weigh(demand, Map.of(), candidates.size()), candidates.size());
    }

    private Weighing weigh(Demand demand, Map<String, String> failed, int best) {
        String only = demand.request().getShard();
        Weighing weighing = new Weighing(new ArrayList<>(), new ArrayList<>());
        List<Ranked> top = weighing.possible();
        boolean packed = demand.spec().getPolicy() == PlacementPolicy.PLACEMENT_POLICY_PACK;
        boolean templated = demand.template().isPresent();
        double toBeat = Double.POSITIVE_INFINITY;
        for (Candidate candidate : only.isEmpty() ? inOrder : List.of(candidate(shards.require(only)))) {
            if (top.size() == best && candidate.bestRank(packed, templated) >= toBeat) {
                continue;
            }
            String failure = failed.get(candidate.shard().name());
            Optional<String> obstacle = failure == null ? candidate.obstacle(demand) : Optional.of(failure);
            if (obstacle.isPresent()) {
                weighing.ruledOut().add(new RuledOut(candidate, obstacle.get()));
                continue;
            }
            double rank = candidate.rank(demand);
            int place = top.size();
            while (place > 0 && rank < top.get(place - 1).rank()) {
                place--;
            }
            if (place < best) {
                top.add(place, new Ranked(candidate, rank));
                top.subList(Math.min(best, top.size()), top.size()).clear();
                toBeat = top.get(top.size() - 1).rank();
            }
        }
        return weighing;
    }

    private Candidate candidate(LiveShard shard) {
        return requireNonNull(candidates.get(shard.name()));
    }

    private static List<ShardVerdict> verdicts(Demand demand, Weighing weighing, int ruledOut) {
        return Stream.concat(
                        weighing.possible().stream()
                                .map(ranked -> ranked.candidate().verdict(demand, "")),
                        weighing.ruledOut().stream()
                                .limit(ruledOut)
                                .map(out -> out.candidate().verdict(demand, out.obstacle())))
                .toList();
    }

    private static Refusal noShard(List<RuledOut> ruledOut, Map<String, String> failed) {
        Map<String, String> obstacles = new TreeMap<>(failed);
        ruledOut.forEach(out -> obstacles.put(out.candidate().shard().name(), out.obstacle()));
        if (obstacles.isEmpty()) {
            return Refusal.refused("no shard is connected");
        }
        Map<String, List<String>> byObstacle = new LinkedHashMap<>();
        obstacles.forEach((shard, obstacle) ->
                byObstacle.computeIfAbsent(obstacle, first -> new ArrayList<>()).add(shard));
        return Refusal.refused(byObstacle.entrySet().stream()
                .map(group -> (group.getValue().size() > SHARDS_NAMED
                                ? Words.count(group.getValue().size(), "shard")
                                : String.join(", ", group.getValue()))
                        + ": " + group.getKey())
                .collect(Collectors.joining("; ", "no shard can take the world (", ")")));
    }
}
