package dev.waterdog.waterdogpe.event.defaults;

import dev.waterdog.waterdogpe.network.serverinfo.ServerInfo;

public class ServerTransferFailedEvent extends PlayerEvent {
    public native ServerInfo getTargetServer();

    public native String getMessage();
}
