package dev.atoll.coordinator.commands;

import static java.util.concurrent.CompletableFuture.completedFuture;

import dev.atoll.common.Refusal;
import dev.atoll.common.loop.Futures;
import dev.atoll.common.selector.Candidate;
import dev.atoll.coordinator.players.Transfers;
import dev.atoll.coordinator.selection.Selections;
import dev.atoll.v1.Landing;
import dev.atoll.v1.Player;
import dev.atoll.v1.ShardOutput;
import dev.atoll.v1.SlotKind;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;

/** Brings the players of a {@code /tp} to the shard that it leads to, where the engine's own command then runs. */
final class Teleports {
    private final Selections selections;
    private final Transfers transfers;
    private final Arrivals arrivals;
    private final Deliveries deliveries;

    Teleports(Selections selections, Transfers transfers, Arrivals arrivals, Deliveries deliveries) {
        this.selections = selections;
        this.transfers = transfers;
        this.arrivals = arrivals;
        this.deliveries = deliveries;
    }

    /** A line that the engine would reject moves nobody. */
    static boolean concerns(Plan plan) {
        return plan.line().grammar().getTeleports()
                && plan.line().complete()
                && plan.shards().isEmpty();
    }

    /** Completes once the command has been sent, with what completes when it has ended. */
    CompletableFuture<CompletableFuture<List<ShardOutput>>> start(Plan plan) {
        Optional<Candidate> self = plan.standpoint().map(Candidate::of);
        if (plan.line().has(SlotKind.SLOT_KIND_POSITION)) {
            // Coordinates are in the sender's world. From a console they are in each player's own.
            boolean movesOthers = plan.line().words().get(0).isTarget();
            return movesOthers && self.isPresent()
                    ? gather(plan, plan.recipients(), self.get())
                    : completedFuture(deliveries.deliver(plan));
        }
        Plan.Pick destination = plan.targets().get(plan.targets().size() - 1);
        if (destination.found().size() > 1) {
            throw Refusal.refused(destination.word().text() + " matches "
                    + destination.found().size() + ", and a teleport needs one destination");
        }
        List<Candidate> travellers = plan.targets().size() > 1
                ? plan.recipients()
                : List.of(self.orElseThrow(() -> Refusal.badInput("say who is to be teleported")));
        return gather(plan, travellers, destination.found().get(0));
    }

    private CompletableFuture<CompletableFuture<List<ShardOutput>>> gather(
            Plan plan, List<Candidate> travellers, Candidate destination) {
        CompletableFuture<Player> place = destination.isPlayer()
                ? arrivals.await(destination.name()).thenApply(arrived -> selections.require(destination.name()))
                : completedFuture(destination.player());
        return place.thenCompose(to -> Futures.all(
                        travellers.stream().map(each -> bring(each, to)).toList()))
                .thenApply(failures -> {
                    List<ShardOutput> failed =
                            failures.stream().flatMap(Optional::stream).toList();
                    List<Candidate> arrived = IntStream.range(0, travellers.size())
                            .filter(i -> failures.get(i).isEmpty())
                            .mapToObj(travellers::get)
                            .toList();
                    return arrived.isEmpty()
                            ? completedFuture(failed)
                            : Deliveries.together(List.of(
                                    completedFuture(failed),
                                    deliveries.deliver(failed.isEmpty() ? plan : plan.onlyFor(arrived))));
                });
    }

    /** Empty if they are on the destination's shard afterwards. */
    private CompletableFuture<Optional<ShardOutput>> bring(Candidate traveller, Player to) {
        return Futures.attempt(() -> move(traveller, to))
                .handle((moved, failure) -> Optional.ofNullable(failure)
                        .map(cause -> Outcomes.of(
                                deliveries.shardOf(traveller),
                                Refusal.failed(traveller.name() + " was not moved: "
                                        + Refusal.from(cause).getMessage()))));
    }

    private CompletableFuture<Player> move(Candidate traveller, Player to) {
        boolean there = deliveries.shardOf(traveller).equals(to.getShard());
        if (!traveller.isPlayer() && !there) {
            throw Refusal.refused("only players can go to another shard");
        }
        if (!traveller.isPlayer() || (there && !transfers.inTransit(traveller.name()))) {
            return completedFuture(to);
        }
        return transfers.send(
                traveller.name(),
                to.getShard(),
                Landing.newBuilder()
                        .setWorld(to.getState().getWorld())
                        .setPosition(to.getState().getPosition())
                        .build());
    }
}
