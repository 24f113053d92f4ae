package dev.waterdog.waterdogpe.network.connection.handler;

import dev.waterdog.waterdogpe.network.serverinfo.ServerInfo;
import dev.waterdog.waterdogpe.player.ProxiedPlayer;

public interface IForcedHostHandler {
    ServerInfo resolveForcedHost(String domain, ProxiedPlayer player);
}
