package dev.atoll.proxy;

import dev.atoll.common.Log;
import dev.atoll.common.Refusal;
import dev.atoll.common.config.Section;
import dev.atoll.common.lifecycle.Lifecycle;
import dev.atoll.common.link.Link;
import dev.atoll.common.loop.ThreadLoop;
import dev.atoll.proxy.packs.PackShelf;
import dev.atoll.v1.ExpectReturn;
import dev.atoll.v1.KickPlayer;
import dev.atoll.v1.LinkServiceGrpc;
import dev.atoll.v1.RescuePolicy;
import dev.atoll.v1.Routes;
import dev.atoll.v1.TransferPlayer;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;

/** A running proxy plugin. The adapter calls it from any thread, and it never blocks one. */
public final class Proxy implements AutoCloseable {
    private static final Duration STOP_LIMIT = Duration.ofSeconds(2);

    private final ThreadLoop loop;
    private final Link link;
    private final Sessions sessions;
    private final ProxyTransfers transfers;
    private final Reconnects reconnects;
    private final Rescues rescues;
    private final PackShelf packs;
    private final LoginRestriction maintenance;
    private final Vouching vouching;
    private final Log log;

    /** {@code folder} is the plugin's own. */
    public Proxy(Platform platform, Section config, Map<String, String> environment, Path folder, Log log) {
        ProxySettings settings = ProxySettings.read(config, environment);
        this.log = log;
        loop = new ThreadLoop("atoll-proxy", fault -> log.error("A task failed", fault));
        link = new Link(LinkServiceGrpc.getLinkProxyMethod(), settings.link(), loop, log);
        RouteTable routes = new RouteTable(platform);
        sessions = new Sessions(
                routes,
                settings.reconnecting(),
                delta -> loop.execute(() -> link.coordinator().notice(delta)));
        transfers = new ProxyTransfers(loop, routes, sessions);
        reconnects = new Reconnects(loop, link.coordinator(), sessions, new LoginPacing(loop, platform));
        packs = new PackShelf(loop, link, routes::all, folder.resolve("packs"), log);
        rescues = new Rescues(loop, routes, sessions, () -> link.channel().isPresent(), log);
        link.onNotice(RescuePolicy.class, rescues::follow);
        maintenance = new LoginRestriction(link, sessions);
        SelfReport.serve(link, loop, routes, folder, log);
        vouching = new Vouching(link, folder, log);
        link.onOrder(ExpectReturn.class, reconnects::expect);
        link.onNotice(Routes.class, new RouteMemory(routes, folder, log)::apply);
        link.onCall(TransferPlayer.class, transfers::start);
        link.onOrder(
                KickPlayer.class,
                order -> sessions.find(order.getPlayer())
                        .orElseThrow(() -> Refusal.notFound(order.getPlayer() + " has left the network"))
                        .disconnect(order.getText()));
        Lifecycle.serve(environment, loop, link, log, new HandOvers(sessions, reconnects));
        loop.execute(() -> link.start(sessions::snapshot));
    }

    public PackShelf packs() {
        return packs;
    }

    public LoginRestriction maintenance() {
        return maintenance;
    }

    public Vouching vouching() {
        return vouching;
    }

    public Sessions sessions() {
        return sessions;
    }

    /** False if the connection must not be made. The player is then told why, or is got there in another way. */
    public boolean allowTransfer(Connection connection, String server) {
        Verdict verdict = sessions.admit(connection, server);
        if (verdict instanceof Verdict.Divert divert) {
            connection.connect(divert.shard());
        } else if (verdict instanceof Verdict.Reconnect reconnect) {
            log.info("Reconnecting " + connection.player() + ": " + reconnect.reason());
            connection.tell("§eReconnecting you: " + reconnect.reason() + ".");
            loop.execute(() -> reconnect(connection, server, reconnect));
        } else if (verdict instanceof Verdict.Refuse refuse) {
            turnBack(connection, refuse.reason());
        }
        return verdict instanceof Verdict.Allow;
    }

    public void arrived(Connection connection, String server) {
        sessions.settled(connection);
        loop.execute(() -> {
            transfers.arrived(connection, server);
            rescues.arrived(connection);
        });
    }

    public void transferFailed(Connection connection, String server, String cause) {
        loop.execute(() -> transfers.failed(connection, server, cause));
    }

    public void disconnected(Connection connection) {
        sessions.closed(connection);
        loop.execute(() -> {
            reconnects.closed(connection);
            transfers.failAll(connection, Refusal.lost(connection.player() + " has left the network"));
        });
    }

    @Override
    public void close() {
        packs.close();
        loop.execute(link::close);
        loop.closeAndWait(STOP_LIMIT);
    }

    private void reconnect(Connection connection, String shard, Verdict.Reconnect verdict) {
        reconnects.start(connection, shard, verdict.address()).whenComplete((left, failure) -> {
            if (failure == null) {
                transfers.arrived(connection, shard);
            } else {
                String cause =
                        verdict.reason() + ", and " + Refusal.from(failure).getMessage();
                transfers.failed(connection, shard, cause);
                turnBack(connection, cause);
            }
        });
    }

    private void turnBack(Connection connection, String reason) {
        log.info("Not moving " + connection.player() + ": " + reason);
        if (sessions.stranded(connection)) {
            connection.disconnect("Please join again: " + reason + ".");
        } else {
            connection.tell("§cYou cannot go there: " + reason + ".");
        }
    }
}
