package dev.waterdog.waterdogpe.event.defaults;

import dev.waterdog.waterdogpe.network.serverinfo.ServerInfo;

public class ServerConnectedEvent extends PlayerEvent {
    public native ServerInfo getTargetServer();
}
