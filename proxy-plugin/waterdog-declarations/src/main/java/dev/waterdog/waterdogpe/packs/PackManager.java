package dev.waterdog.waterdogpe.packs;

import dev.waterdog.waterdogpe.ProxyServer;
import dev.waterdog.waterdogpe.packs.types.ResourcePack;
import java.util.Map;
import java.util.UUID;
import org.cloudburstmc.protocol.bedrock.packet.ResourcePackStackPacket;
import org.cloudburstmc.protocol.bedrock.packet.ResourcePacksInfoPacket;

@SuppressWarnings("checkstyle:TypeName")
public class PackManager {
    public PackManager(ProxyServer proxy) {}

    public native boolean registerPack(ResourcePack pack);

    public native Map<UUID, ResourcePack> getPacks();

    public native Map<String, ResourcePack> getPacksByIdVer();

    public native ResourcePacksInfoPacket getPacksInfoPacket();

    public native ResourcePackStackPacket getStackPacket();
}
