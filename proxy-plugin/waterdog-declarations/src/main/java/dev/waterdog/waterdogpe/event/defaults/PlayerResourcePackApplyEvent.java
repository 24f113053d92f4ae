package dev.waterdog.waterdogpe.event.defaults;

import org.cloudburstmc.protocol.bedrock.packet.ResourcePackStackPacket;

public class PlayerResourcePackApplyEvent extends PlayerEvent {
    public native void setStackPacket(ResourcePackStackPacket packet);
}
