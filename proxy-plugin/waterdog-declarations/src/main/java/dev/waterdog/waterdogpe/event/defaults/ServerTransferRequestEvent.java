package dev.waterdog.waterdogpe.event.defaults;

import dev.waterdog.waterdogpe.network.serverinfo.ServerInfo;

public class ServerTransferRequestEvent extends PlayerEvent {
    public native ServerInfo getTargetServer();
}
