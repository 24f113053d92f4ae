package dev.atoll.coordinator.commands;

import static java.util.concurrent.CompletableFuture.completedFuture;

import dev.atoll.common.Refusal;
import dev.atoll.common.loop.Futures;
import dev.atoll.common.selector.Candidate;
import dev.atoll.coordinator.players.Players;
import dev.atoll.coordinator.shards.Shards;
import dev.atoll.v1.Player;
import dev.atoll.v1.RunResult;
import dev.atoll.v1.ShardOutput;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;

/**
 * Takes a command to its recipients. It is sent for a player again only when a shard has answered that they were not
 * there, so nobody gets it twice.
 */
final class Deliveries {
    private static final Duration LIMIT = Duration.ofSeconds(15);
    private static final int MAX_HOPS = 3;

    private final Shards shards;
    private final Players players;
    private final Arrivals arrivals;

    Deliveries(Shards shards, Players players, Arrivals arrivals) {
        this.shards = shards;
        this.players = players;
        this.arrivals = arrivals;
    }

    /** A shard may be in the result several times, if its recipients did not all get the command together. */
    CompletableFuture<List<ShardOutput>> deliver(Plan plan) {
        if (plan.shards().isEmpty()) {
            return deliver(plan, plan.recipients(), MAX_HOPS);
        }
        return together(plan.shards().stream()
                .map(shard -> send(plan, shard, List.of(), 0))
                .toList());
    }

    /** Where someone is now, or was last seen. */
    String shardOf(Candidate candidate) {
        Optional<Player> now = candidate.isPlayer() ? players.find(candidate.name()) : Optional.empty();
        return now.orElse(candidate.player()).getShard();
    }

    static CompletableFuture<List<ShardOutput>> together(List<CompletableFuture<List<ShardOutput>>> parts) {
        return parts.size() == 1
                ? parts.get(0)
                : Futures.all(parts)
                        .thenApply(all -> all.stream().flatMap(List::stream).toList());
    }

    private CompletableFuture<List<ShardOutput>> deliver(Plan plan, List<Candidate> recipients, int hops) {
        Map<String, List<Candidate>> byShard = new LinkedHashMap<>();
        List<CompletableFuture<List<ShardOutput>>> parts = new ArrayList<>();
        for (Candidate each : recipients) {
            if (!each.isPlayer() || arrivals.inPlace(each.name())) {
                byShard.computeIfAbsent(shardOf(each), shard -> new ArrayList<>())
                        .add(each);
            } else {
                parts.add(arrivals.await(each.name())
                        .thenCompose(arrived -> players.find(each.name()).isPresent()
                                ? deliver(plan, List.of(each), hops)
                                : completedFuture(List.of(missed(each)))));
            }
        }
        byShard.forEach((shard, here) -> parts.add(send(plan, shard, here, hops)));
        return together(parts);
    }

    private CompletableFuture<List<ShardOutput>> send(Plan plan, String shard, List<Candidate> here, int hops) {
        return Futures.attempt(() -> shards.require(shard)
                        .peer()
                        .call(plan.runOn(shard, here, this::shardOf), RunResult.class, LIMIT))
                .thenCompose(result -> follow(plan, shard, here, result, hops))
                .exceptionally(failure -> List.of(Outcomes.of(shard, Refusal.from(failure))));
    }

    private CompletableFuture<List<ShardOutput>> follow(
            Plan plan, String shard, List<Candidate> sent, RunResult result, int hops) {
        Set<String> absent = Set.copyOf(result.getAbsentList());
        ShardOutput.Builder output = ShardOutput.newBuilder()
                .setShard(shard)
                .setOutcome(Outcomes.of(result.getSucceeded()))
                .addAllOutput(result.getOutputList());
        List<Candidate> gone = new ArrayList<>();
        for (Candidate each : sent) {
            if (each.isPlayer() && absent.contains(each.name())) {
                gone.add(each);
            } else if (each.isPlayer()) {
                output.addTargets(each.name());
            }
        }
        CompletableFuture<List<ShardOutput>> ran = completedFuture(List.of(output.build()));
        if (gone.isEmpty()) {
            return ran;
        }
        CompletableFuture<List<ShardOutput>> followed = hops > 0
                ? deliver(plan, gone, hops - 1)
                : completedFuture(gone.stream().map(Deliveries::missed).toList());
        return gone.size() == sent.size() ? followed : together(List.of(ran, followed));
    }

    private static ShardOutput missed(Candidate player) {
        return Outcomes.of(
                player.player().getShard(), Refusal.notFound(player.name() + " left before the command reached them"));
    }
}
