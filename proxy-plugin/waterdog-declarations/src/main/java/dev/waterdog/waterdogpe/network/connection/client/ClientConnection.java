package dev.waterdog.waterdogpe.network.connection.client;

import dev.waterdog.waterdogpe.network.serverinfo.ServerInfo;

public interface ClientConnection {
    ServerInfo getServerInfo();

    void disconnect();
}
