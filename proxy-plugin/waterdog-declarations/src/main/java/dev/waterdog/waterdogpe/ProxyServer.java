package dev.waterdog.waterdogpe;

import dev.waterdog.waterdogpe.event.EventManager;
import dev.waterdog.waterdogpe.logger.MainLogger;
import dev.waterdog.waterdogpe.network.connection.handler.IForcedHostHandler;
import dev.waterdog.waterdogpe.network.connection.handler.IJoinHandler;
import dev.waterdog.waterdogpe.network.connection.handler.IReconnectHandler;
import dev.waterdog.waterdogpe.network.serverinfo.ServerInfo;
import dev.waterdog.waterdogpe.packs.PackManager;
import dev.waterdog.waterdogpe.utils.config.proxy.NetworkSettings;
import dev.waterdog.waterdogpe.utils.config.proxy.ProxyConfig;

public class ProxyServer {
    public static native ProxyServer getInstance();

    public native NetworkSettings getNetworkSettings();

    public native IForcedHostHandler getForcedHostHandler();

    public native MainLogger getLogger();

    public native EventManager getEventManager();

    public native ServerInfo getServerInfo(String name);

    public native boolean registerServerInfo(ServerInfo server);

    public native ServerInfo removeServerInfo(String name);

    public native void setJoinHandler(IJoinHandler handler);

    public native void setReconnectHandler(IReconnectHandler handler);

    public native ProxyConfig getConfiguration();

    public native PackManager getPackManager();
}
