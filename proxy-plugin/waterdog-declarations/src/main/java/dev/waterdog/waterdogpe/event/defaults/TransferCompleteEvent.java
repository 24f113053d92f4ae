package dev.waterdog.waterdogpe.event.defaults;

import dev.waterdog.waterdogpe.network.serverinfo.ServerInfo;

public class TransferCompleteEvent extends PlayerEvent {
    public native ServerInfo getTargetServer();
}
