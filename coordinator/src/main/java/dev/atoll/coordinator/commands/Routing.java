package dev.atoll.coordinator.commands;

import dev.atoll.common.Refusal;
import dev.atoll.common.commands.CommandLine;
import dev.atoll.common.loop.Futures;
import dev.atoll.coordinator.audit.AuditLog;
import dev.atoll.coordinator.election.Term;
import dev.atoll.coordinator.ingame.PlayerCommands;
import dev.atoll.coordinator.messages.Messenger;
import dev.atoll.coordinator.players.Players;
import dev.atoll.coordinator.players.Transfers;
import dev.atoll.coordinator.selection.Selections;
import dev.atoll.coordinator.shards.LiveShard;
import dev.atoll.coordinator.shards.Shards;
import dev.atoll.v1.Origin;
import dev.atoll.v1.RouteCommand;
import dev.atoll.v1.RouteResult;
import dev.atoll.v1.TextPlace;
import io.grpc.BindableService;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;

/** Builds the routing of commands, and takes those that shards send. */
public final class Routing {
    private final Router router;
    private final Reports reports;
    private final Messenger messenger;
    private final CommandService service;

    public Routing(
            Term term,
            RoutingSettings settings,
            Shards shards,
            Players players,
            Transfers transfers,
            Selections selections,
            Messenger messenger,
            PlayerCommands commands) {
        AuditLog audit = new AuditLog(term.loop(), term.store(), settings.auditEntries());
        this.router = new Router(term, settings, shards, players, transfers, selections, commands, audit);
        this.reports = new Reports(messenger);
        this.messenger = messenger;
        this.service = new CommandService(term.loop(), router, selections, audit);
        new NetCommand(router, reports).register(commands);
        shards.handlers().onCall(RouteCommand.class, this::route);
    }

    public BindableService service() {
        return service;
    }

    private CompletableFuture<RouteResult> route(LiveShard shard, RouteCommand request) {
        router.requireEpoch(request.getEpoch());
        Order order = new Order(
                CommandLine.bare(request.getCommand()),
                request.getOrigin(),
                request.getSender(),
                shard.name(),
                request.getTyped(),
                Optional.empty());
        if (!request.getTyped()) {
            return router.route(NetCommand.unwrap(order))
                    .thenApply(outputs ->
                            RouteResult.newBuilder().addAllShards(outputs).build());
        }
        CompletableFuture<List<String>> told = Futures.attempt(() -> {
            Order meant = NetCommand.unwrap(order);
            return router.route(meant).thenApply(outputs -> reports.of(meant, outputs));
        });
        return told.exceptionally(failure -> reports.of(Refusal.from(failure))).thenApply(report -> {
            if (order.origin() != Origin.ORIGIN_PLAYER) {
                return RouteResult.newBuilder().addAllReport(report).build();
            }
            List<String> player = List.of(order.sender().getName());
            report.forEach(line -> messenger.show(player, TextPlace.TEXT_PLACE_UNSPECIFIED, line));
            return RouteResult.getDefaultInstance();
        });
    }
}
