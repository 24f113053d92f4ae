package dev.atoll.proxy;

import dev.atoll.common.Log;
import dev.atoll.common.Refusal;
import dev.atoll.common.config.Section;
import dev.atoll.common.link.Link;
import dev.atoll.common.link.LinkSettings;
import dev.atoll.common.loop.ThreadLoop;
import dev.atoll.v1.LinkServiceGrpc;
import dev.atoll.v1.Routes;
import dev.atoll.v1.TransferPlayer;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;

/** A running proxy plugin. The adapter calls it from any thread, and it never blocks one. */
public final class Proxy implements AutoCloseable {
    private static final Duration STOP_LIMIT = Duration.ofSeconds(2);

    private final ThreadLoop loop;
    private final Link link;
    private final Sessions sessions;
    private final ProxyTransfers transfers;

    public Proxy(Platform platform, Section config, Map<String, String> environment, Log log) {
        LinkSettings settings = LinkSettings.read(config.only("coordinators", "token", "name"), environment);
        loop = new ThreadLoop("atoll-proxy", fault -> log.error("A task failed", fault));
        link = new Link(LinkServiceGrpc.getLinkProxyMethod(), settings, loop, log);
        RouteTable routes = new RouteTable(platform);
        sessions = new Sessions(
                routes, delta -> loop.execute(() -> link.coordinator().notice(delta)));
        transfers = new ProxyTransfers(loop, routes, sessions);
        link.onNotice(Routes.class, routes::apply);
        link.onCall(TransferPlayer.class, transfers::start);
        loop.execute(() -> link.start(sessions::snapshot));
    }

    public Sessions sessions() {
        return sessions;
    }

    /** False, with the player told why, if they must not go to the server. */
    public boolean allowTransfer(Connection connection, String server) {
        Optional<String> refusal = sessions.admit(connection, server);
        refusal.ifPresent(reason -> connection.tell("§cYou cannot go there: " + reason + "."));
        return refusal.isEmpty();
    }

    public void arrived(Connection connection, String server) {
        sessions.settled(connection);
        loop.execute(() -> transfers.arrived(connection, server));
    }

    public void transferFailed(Connection connection, String server, String cause) {
        loop.execute(() -> transfers.failed(connection, server, cause));
    }

    public void disconnected(Connection connection) {
        sessions.closed(connection);
        loop.execute(() -> transfers.failAll(connection, Refusal.lost(connection.player() + " has left the network")));
    }

    @Override
    public void close() {
        loop.execute(link::close);
        loop.closeAndWait(STOP_LIMIT);
    }
}
