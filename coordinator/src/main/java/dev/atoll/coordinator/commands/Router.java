package dev.atoll.coordinator.commands;

import static java.util.concurrent.CompletableFuture.completedFuture;

import dev.atoll.common.Refusal;
import dev.atoll.common.commands.CommandLine;
import dev.atoll.common.loop.Futures;
import dev.atoll.common.loop.Loop;
import dev.atoll.coordinator.audit.AuditLog;
import dev.atoll.coordinator.election.Term;
import dev.atoll.coordinator.ingame.PlayerCommands;
import dev.atoll.coordinator.players.Players;
import dev.atoll.coordinator.players.Transfers;
import dev.atoll.coordinator.selection.Selections;
import dev.atoll.coordinator.shards.Shards;
import dev.atoll.v1.AuditEntry;
import dev.atoll.v1.Authority;
import dev.atoll.v1.DescribeSender;
import dev.atoll.v1.ShardOutput;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;

/** The way of every routed command: limits, the sender's turn and power, the plan, delivery and the audit log. */
final class Router {
    private static final Duration LIMIT = Duration.ofSeconds(15);
    private static final int AUDITED_SHARDS = 20;

    private final Loop loop;
    private final long epoch;
    private final RoutingSettings settings;
    private final Shards shards;
    private final Players players;
    private final AuditLog audit;
    private final Senders senders;
    private final Planner planner;
    private final Arrivals arrivals;
    private final Deliveries deliveries;
    private final Teleports teleports;
    private final OwnCommands own;
    private long routed;

    Router(
            Term term,
            RoutingSettings settings,
            Shards shards,
            Players players,
            Transfers transfers,
            Selections selections,
            PlayerCommands commands,
            AuditLog audit) {
        this.loop = term.loop();
        this.epoch = term.epoch();
        this.settings = settings;
        this.shards = shards;
        this.players = players;
        this.audit = audit;
        this.senders = new Senders(loop, settings);
        this.planner = new Planner(shards, selections, new Grammars(loop, epoch, shards), settings);
        this.arrivals = new Arrivals(loop, players, transfers);
        this.deliveries = new Deliveries(shards, players, arrivals);
        this.own = new OwnCommands(shards, commands);
        this.teleports = new Teleports(selections, transfers, arrivals, deliveries);
    }

    /** Refuses a request that was first made of another leader, which may have run it. */
    void requireEpoch(long asked) {
        if (asked != epoch) {
            throw Refusal.lost("another coordinator has taken over; the command may or may not have run");
        }
    }

    /** Routes a command whose order already says what its sender may do. */
    CompletableFuture<List<ShardOutput>> route(Order order) {
        return admit(order, () -> completedFuture(order));
    }

    /** Routes a command as a player, whose shard is first asked what they may do. */
    CompletableFuture<List<ShardOutput>> routeAsPlayer(Order order) {
        String name = order.sender().getName();
        return admit(order, () -> {
            CompletableFuture<?> inPlace = order.shard().isEmpty() ? arrivals.settled(name) : Futures.done();
            return inPlace.thenCompose(done -> {
                String shard = order.shard().isEmpty() ? players.require(name).getShard() : order.shard();
                DescribeSender ask = DescribeSender.newBuilder()
                        .setPlayer(name)
                        .setLabel(CommandLine.labelOf(order.line()))
                        .build();
                return shards.require(shard)
                        .peer()
                        .call(ask, Authority.class, LIMIT)
                        .thenApply(authority -> order.as(authority, shard));
            });
        });
    }

    private CompletableFuture<List<ShardOutput>> admit(Order order, Supplier<CompletableFuture<Order>> authorised) {
        AuditEntry.Builder entry = entryFor(order);
        Senders.Verdict verdict = senders.admit(order);
        CompletableFuture<List<ShardOutput>> result = Futures.attempt(() -> {
            if (verdict != Senders.Verdict.ADMITTED) {
                throw Refusal.refused("too many commands; the limit is " + senders.rateOf(order) + " a second");
            }
            requireLength(order.line());
            return senders.inTurn(
                            order,
                            () -> authorised.get().thenCompose(full -> {
                                entry.setSender(full.sender().getName()).setShard(full.shard());
                                return planner.plan(full).thenCompose(this::start);
                            }))
                    .thenApply(Outcomes::byShard);
        });
        return verdict == Senders.Verdict.REFUSED_AGAIN
                ? result
                : result.whenComplete((outputs, failure) -> audit.add(
                        failure == null
                                ? ended(entry, outputs)
                                : entry.setRefusal(clip(Refusal.from(failure).getMessage()))
                                        .build()));
    }

    private CompletableFuture<CompletableFuture<List<ShardOutput>>> start(Plan plan) {
        if (OwnCommands.concerns(plan)) {
            return completedFuture(own.run(plan));
        }
        return Teleports.concerns(plan) ? teleports.start(plan) : completedFuture(deliveries.deliver(plan));
    }

    private void requireLength(String line) {
        if (line.isEmpty()) {
            throw Refusal.badInput("the command is empty");
        }
        if (line.length() > settings.maxLength()) {
            throw Refusal.badInput("the command has " + line.length()
                    + " characters, and the limit (routing.max-length) is " + settings.maxLength());
        }
    }

    private AuditEntry.Builder entryFor(Order order) {
        return AuditEntry.newBuilder()
                .setId(epoch + "-" + ++routed)
                .setTimeMillis(loop.now().toEpochMilli())
                .setOrigin(order.origin())
                .setSender(clip(order.sender().getName()))
                .setShard(order.shard())
                .setCommand(clip(order.line()));
    }

    private static AuditEntry ended(AuditEntry.Builder entry, List<ShardOutput> outputs) {
        Outcomes.failuresFirst(outputs).stream()
                .limit(AUDITED_SHARDS)
                .forEach(output -> entry.addShards(output.getShard()));
        return entry.setOutcome(Outcomes.overall(outputs))
                .setShardCount(outputs.size())
                .setTargets(
                        outputs.stream().mapToInt(ShardOutput::getTargetsCount).sum())
                .build();
    }

    private String clip(String text) {
        return text.length() > settings.maxLength() ? text.substring(0, settings.maxLength()) + "..." : text;
    }
}
