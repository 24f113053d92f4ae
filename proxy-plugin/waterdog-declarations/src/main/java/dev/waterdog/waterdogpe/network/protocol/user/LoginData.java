package dev.waterdog.waterdogpe.network.protocol.user;

import java.security.KeyPair;
import java.util.UUID;
import org.cloudburstmc.protocol.bedrock.packet.LoginPacket;

public class LoginData {
    public native String getJoinHostname();

    public native String getDisplayName();

    public native UUID getUuid();

    public native String getXuid();

    public native KeyPair getKeyPair();

    public native LoginPacket rebuildLoginPacket();
}
