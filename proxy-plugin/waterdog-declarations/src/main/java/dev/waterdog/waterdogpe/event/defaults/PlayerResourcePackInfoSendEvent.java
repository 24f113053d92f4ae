package dev.waterdog.waterdogpe.event.defaults;

import org.cloudburstmc.protocol.bedrock.packet.ResourcePacksInfoPacket;

public class PlayerResourcePackInfoSendEvent extends PlayerEvent {
    public native void setPacket(ResourcePacksInfoPacket packet);
}
