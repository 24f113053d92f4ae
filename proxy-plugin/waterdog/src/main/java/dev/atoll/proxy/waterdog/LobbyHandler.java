package dev.atoll.proxy.waterdog;

import dev.atoll.proxy.Sessions;
import dev.waterdog.waterdogpe.ProxyServer;
import dev.waterdog.waterdogpe.network.connection.handler.IJoinHandler;
import dev.waterdog.waterdogpe.network.connection.handler.IReconnectHandler;
import dev.waterdog.waterdogpe.network.connection.handler.ReconnectReason;
import dev.waterdog.waterdogpe.network.serverinfo.ServerInfo;
import dev.waterdog.waterdogpe.player.ProxiedPlayer;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Answers the proxy's questions about where a player should go. To it, null means nowhere. */
record LobbyHandler(ProxyServer proxy, Sessions sessions) implements IJoinHandler, IReconnectHandler {
    /** What both engines tell their players when they stop. Any other kick is meant, and must not be undone. */
    private static final String SHUTDOWN = "Server closed";

    @Override
    public @Nullable ServerInfo determineServer(ProxiedPlayer player) {
        return named(sessions.lobbyFor(new WaterdogConnection(player)));
    }

    @Override
    public @Nullable ServerInfo getFallbackServer(
            ProxiedPlayer player, @Nullable ServerInfo lost, ReconnectReason reason, @Nullable String message) {
        if (reason.equals(ReconnectReason.SERVER_KICK) && (message == null || !message.contains(SHUTDOWN))) {
            return null;
        }
        return named(sessions.fallbackFor(new WaterdogConnection(player), lost == null ? "" : lost.getServerName()));
    }

    /** A failed transfer leaves the player where they were. */
    @Override
    public @Nullable ServerInfo getTransferFailureServer(
            ProxiedPlayer player, ServerInfo target, ReconnectReason reason, String message) {
        return null;
    }

    private @Nullable ServerInfo named(Optional<String> shard) {
        return shard.map(proxy::getServerInfo).orElse(null);
    }
}
