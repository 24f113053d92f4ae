package dev.waterdog.waterdogpe.player;

import dev.waterdog.waterdogpe.network.connection.client.ClientConnection;
import dev.waterdog.waterdogpe.network.protocol.user.LoginData;
import dev.waterdog.waterdogpe.network.serverinfo.ServerInfo;
import java.net.InetSocketAddress;
import java.util.Collection;

public class ProxiedPlayer {
    public native String getName();

    public native LoginData getLoginData();

    public native InetSocketAddress getAddress();

    public native void redirectServer(ServerInfo server);

    public native void disconnect(CharSequence reason);

    public native boolean isConnected();

    public native ServerInfo getServerInfo();

    public native ServerInfo getConnectingServer();

    public native ClientConnection getPendingConnection();

    public native Collection<ServerInfo> getPendingServers();

    public native void connect(ServerInfo server);

    public native void sendMessage(String message);
}
