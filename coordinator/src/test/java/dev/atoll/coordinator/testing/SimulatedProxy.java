package dev.atoll.coordinator.testing;

import static org.awaitility.Awaitility.await;

import com.google.protobuf.Empty;
import com.google.protobuf.Message;
import dev.atoll.common.Log;
import dev.atoll.common.link.Link;
import dev.atoll.common.link.LinkSettings;
import dev.atoll.common.loop.Futures;
import dev.atoll.common.loop.ThreadLoop;
import dev.atoll.coordinator.rpc.Slf4jLog;
import dev.atoll.v1.LinkServiceGrpc;
import dev.atoll.v1.ProxyDelta;
import dev.atoll.v1.ProxySnapshot;
import dev.atoll.v1.Route;
import dev.atoll.v1.Routes;
import dev.atoll.v1.Session;
import dev.atoll.v1.TransferPlayer;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.slf4j.LoggerFactory;

/** A proxy with no players of its own that speaks the real protocol. A transfer hands the player between shards. */
public final class SimulatedProxy implements AutoCloseable {
    private static final Log LOG = new Slf4jLog(LoggerFactory.getLogger(SimulatedProxy.class));

    private final ThreadLoop loop = new ThreadLoop("simulated-proxy", fault -> LOG.error("A task failed", fault));
    private final Link link;
    private final Map<String, Route> routes = new ConcurrentHashMap<>();
    private final Map<String, Session> sessions = new ConcurrentHashMap<>();
    private volatile Function<TransferPlayer, CompletableFuture<?>> interceptor = order -> Futures.done();

    public SimulatedProxy(TestNetwork network, String name, SimulatedShard... shards) {
        network.closeAfterTest(this);
        link = new Link(
                LinkServiceGrpc.getLinkProxyMethod(),
                new LinkSettings(List.of(network.address()), TestNetwork.PROXY_TOKEN, name),
                loop,
                LOG);
        link.onNotice(Routes.class, update -> {
            update.getRemovedShardsList().forEach(routes::remove);
            update.getRoutesList().forEach(route -> routes.put(route.getShard(), route));
        });
        link.onCall(
                TransferPlayer.class,
                order -> interceptor
                        .apply(order)
                        .thenApplyAsync(
                                allowed -> {
                                    Stream.of(shards)
                                            .filter(shard -> shard.running()
                                                    && shard.player(order.getPlayer())
                                                            .isPresent())
                                            .findFirst()
                                            .orElseThrow()
                                            .handOver(order.getPlayer(), order.getShard());
                                    return Empty.getDefaultInstance();
                                },
                                loop));
        loop.execute(() -> link.start(() ->
                ProxySnapshot.newBuilder().addAllSessions(sessions.values()).build()));
        await().until(() -> CompletableFuture.supplyAsync(() -> link.channel().isPresent(), loop)
                .join());
    }

    /** Logs a player in, pinned to the shard's fingerprint. Returns once the coordinator knows. */
    public void join(String player, SimulatedShard shard) {
        Session session = Session.newBuilder()
                .setPlayer(player)
                .setFingerprint(shard.profile().getFingerprint().getDigest())
                .build();
        sessions.put(player, session);
        CompletableFuture.supplyAsync(
                        () -> {
                            link.coordinator()
                                    .notice(ProxyDelta.newBuilder()
                                            .addSessions(session)
                                            .build());
                            return link.coordinator()
                                    .call(Empty.getDefaultInstance(), Empty.class, Duration.ofSeconds(30));
                        },
                        loop)
                .thenCompose(call -> call.exceptionally(unsupported -> null))
                .join();
        shard.join(player);
    }

    /** Transfers wait for the future that {@code first} returns, and fail if it does. */
    public void intercept(Function<TransferPlayer, CompletableFuture<?>> first) {
        interceptor = first;
    }

    public <A extends Message> A call(Message body, Class<A> answer) {
        return CompletableFuture.supplyAsync(() -> link.coordinator().call(body, answer, Duration.ofSeconds(30)), loop)
                .thenCompose(call -> call)
                .join();
    }

    public Map<String, Route> routes() {
        return routes;
    }

    @Override
    public void close() {
        loop.execute(link::close);
        loop.closeAndWait(Duration.ofSeconds(30));
    }
}
