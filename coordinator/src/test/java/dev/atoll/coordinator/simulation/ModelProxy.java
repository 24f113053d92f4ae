package dev.atoll.coordinator.simulation;

import com.google.protobuf.Empty;
import dev.atoll.common.Refusal;
import dev.atoll.common.link.Link;
import dev.atoll.v1.LinkServiceGrpc;
import dev.atoll.v1.ProxyDelta;
import dev.atoll.v1.ProxySnapshot;
import dev.atoll.v1.RescuePolicy;
import dev.atoll.v1.Route;
import dev.atoll.v1.Routes;
import dev.atoll.v1.Session;
import dev.atoll.v1.TransferPlayer;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;

/** A proxy as the protos describe one, behind the real link. */
final class ModelProxy {
    /** How long either end of a RakNet connection takes to find that the other has died. */
    private static final Duration TIME_OUT = Duration.ofSeconds(10);

    private final Cluster cluster;
    private final Timeline time;
    private final String name;
    private final Map<String, Route> routes = new TreeMap<>();
    private final Map<String, Login> logins = new LinkedHashMap<>();
    private Node node;
    private Link link;
    private long linkedAt;

    ModelProxy(Cluster cluster, String name) {
        this.cluster = cluster;
        this.time = cluster.time;
        this.name = name;
        start();
    }

    Node node() {
        return node;
    }

    boolean linked() {
        return !node.dead() && link.channel().isPresent();
    }

    /** When a leader last greeted it. */
    long linkedAt() {
        return linkedAt;
    }

    List<Login> logins() {
        return List.copyOf(logins.values());
    }

    List<String> openLobbies() {
        return routes.values().stream()
                .filter(Route::getOpenLobby)
                .map(Route::getShard)
                .toList();
    }

    void start() {
        node = new Node(time, name);
        link = cluster.link(LinkServiceGrpc.getLinkProxyMethod(), node, Cluster.PROXY_TOKEN);
        link.onNotice(Routes.class, update -> {
            if (update.getComplete()) {
                routes.clear();
            }
            update.getRemovedShardsList().forEach(routes::remove);
            update.getRoutesList().forEach(route -> routes.put(route.getShard(), route));
        });
        link.onNotice(RescuePolicy.class, policy -> linkedAt = time.nanos());
        link.onCall(TransferPlayer.class, this::transfer);
        node.execute(() -> link.start(() -> ProxySnapshot.newBuilder()
                .addAllSessions(
                        logins.keySet().stream().map(ModelProxy::sessionOf).toList())
                .build()));
    }

    void crash() {
        node.kill();
        routes.clear();
        logins().forEach(login -> end(login, TIME_OUT));
    }

    void join(String player) {
        if (node.dead()) {
            return;
        }
        Optional.ofNullable(logins.get(player)).ifPresent(this::quit);
        lobby().ifPresent(lobby -> {
            Login login = new Login(player, this);
            logins.put(player, login);
            tell(ProxyDelta.newBuilder().addSessions(sessionOf(player)));
            connect(login, lobby);
        });
    }

    void quit(Login login) {
        if (end(login, Duration.ZERO)) {
            tell(ProxyDelta.newBuilder().addRemovedPlayers(login.player));
        }
    }

    /** The shard has crashed, which its players' connections show when they time out. */
    void lose(ModelShard shard) {
        for (Login login : logins()) {
            if (login.shard == shard) {
                node.after(TIME_OUT, () -> {
                    if (login.shard == shard) {
                        lobby().ifPresentOrElse(lobby -> connect(login, lobby), () -> quit(login));
                    }
                });
            }
        }
    }

    private CompletableFuture<Empty> transfer(TransferPlayer order) {
        Login login = logins.get(order.getPlayer());
        ModelShard target = cluster.shard(order.getShard());
        CompletableFuture<Empty> outcome = new CompletableFuture<>();
        node.after(time.millis(100, 2000), () -> {
            if (login == null || login.shard == null) {
                outcome.completeExceptionally(Refusal.lost(order.getPlayer() + " has left the network"));
            } else if (target.node().dead() || login.shard == target || time.chance(0.05)) {
                outcome.completeExceptionally(Refusal.failed("the transfer failed"));
            } else {
                connect(login, target);
                outcome.complete(Empty.getDefaultInstance());
            }
        });
        return outcome;
    }

    private void connect(Login login, ModelShard target) {
        if (login.shard != null && login.shard != target) {
            login.shard.leave(login, Duration.ZERO);
        }
        login.shard = target;
        target.enter(login);
    }

    private boolean end(Login login, Duration noticedAfter) {
        if (login.shard != null) {
            login.shard.leave(login, noticedAfter);
            login.shard = null;
        }
        return logins.remove(login.player, login);
    }

    private Optional<ModelShard> lobby() {
        List<ModelShard> running = openLobbies().stream()
                .map(cluster::shard)
                .filter(shard -> !shard.node().dead())
                .toList();
        return running.isEmpty() ? Optional.empty() : Optional.of(time.pick(running));
    }

    private void tell(ProxyDelta.Builder delta) {
        node.execute(() -> link.coordinator().notice(delta.build()));
    }

    private static Session sessionOf(String player) {
        return Session.newBuilder()
                .setPlayer(player)
                .setFingerprint(Cluster.FINGERPRINT)
                .build();
    }
}
