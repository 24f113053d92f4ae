package dev.atoll.proxy;

import com.google.protobuf.Empty;
import dev.atoll.common.Refusal;
import dev.atoll.common.loop.Loop;
import dev.atoll.v1.FailureCode;
import dev.atoll.v1.TransferPlayer;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;

/** The transfers that the coordinator has asked for, each answered when it ends. Confined to the plugin's loop. */
final class ProxyTransfers {
    private static final Duration LIMIT = Duration.ofSeconds(40);

    private record Transfer(Connection connection, String server) {}

    private final Loop loop;
    private final RouteTable routes;
    private final Sessions sessions;
    private final Map<Transfer, CompletableFuture<Empty>> running = new HashMap<>();

    ProxyTransfers(Loop loop, RouteTable routes, Sessions sessions) {
        this.loop = loop;
        this.routes = routes;
        this.sessions = sessions;
    }

    CompletableFuture<Empty> start(TransferPlayer order) {
        String shard = order.getShard();
        Connection connection = sessions.find(order.getPlayer())
                .orElseThrow(() -> Refusal.notFound(order.getPlayer() + " has left the network"));
        if (routes.find(shard).isEmpty()) {
            throw Refusal.notFound("the proxy has no route to " + shard);
        }
        sessions.refusal(connection, shard).ifPresent(reason -> {
            throw Refusal.refused(reason);
        });
        // A reconnect starts as a transfer too, so that other plugins have their say.
        if (!connection.connect(shard) && !sessions.isLeavingFor(connection, shard)) {
            throw Refusal.refused("the proxy declined to move " + order.getPlayer()
                    + ": a plugin cancelled it, or another transfer is under way");
        }
        Transfer transfer = new Transfer(connection, shard);
        CompletableFuture<Empty> outcome = running.computeIfAbsent(transfer, key -> new CompletableFuture<>());
        return loop.within(
                        LIMIT,
                        outcome,
                        () -> "the transfer to " + shard + " did not finish in " + LIMIT.toSeconds() + " s")
                .whenComplete((done, failure) -> {
                    running.remove(transfer);
                    // The proxy would wait longer, and move the player after all if a hung shard came round.
                    if (failure != null && Refusal.from(failure).code() == FailureCode.FAILURE_CODE_TIMED_OUT) {
                        connection.abandonTransfer(shard);
                    }
                });
    }

    void arrived(Connection connection, String server) {
        Optional.ofNullable(running.get(new Transfer(connection, server)))
                .ifPresent(outcome -> outcome.complete(Empty.getDefaultInstance()));
        failAll(connection, Refusal.refused(connection.player() + " went to " + server + " instead"));
    }

    void failed(Connection connection, String server, String cause) {
        Optional.ofNullable(running.get(new Transfer(connection, server)))
                .ifPresent(outcome -> outcome.completeExceptionally(
                        Refusal.failed("the transfer to " + server + " failed: " + cause)));
    }

    void failAll(Connection connection, Refusal why) {
        Map.copyOf(running).forEach((transfer, outcome) -> {
            if (transfer.connection().equals(connection)) {
                outcome.completeExceptionally(why);
            }
        });
    }
}
