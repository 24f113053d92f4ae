package dev.waterdog.waterdogpe.network.connection.handler;

import dev.waterdog.waterdogpe.network.serverinfo.ServerInfo;
import dev.waterdog.waterdogpe.player.ProxiedPlayer;

public interface IReconnectHandler {
    ServerInfo getFallbackServer(ProxiedPlayer player, ServerInfo lost, ReconnectReason reason, String message);

    ServerInfo getTransferFailureServer(
            ProxiedPlayer player, ServerInfo target, ReconnectReason reason, String message);
}
