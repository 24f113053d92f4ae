package dev.waterdog.waterdogpe.player;

import dev.waterdog.waterdogpe.network.serverinfo.ServerInfo;
import java.util.Collection;

public class ProxiedPlayer {
    public native String getName();

    public native boolean isConnected();

    public native ServerInfo getServerInfo();

    public native ServerInfo getConnectingServer();

    public native Collection<ServerInfo> getPendingServers();

    public native void connect(ServerInfo server);

    public native void sendMessage(String message);
}
