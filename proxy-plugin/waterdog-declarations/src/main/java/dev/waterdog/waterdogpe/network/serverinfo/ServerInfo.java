package dev.waterdog.waterdogpe.network.serverinfo;

public abstract class ServerInfo {
    public native String getServerName();
}
