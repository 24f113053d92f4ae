package dev.atoll.shard.pnx;

import cn.nukkit.Server;
import cn.nukkit.network.protocol.ProtocolInfo;
import dev.atoll.shard.engine.Engine;
import dev.atoll.shard.engine.RegistryEngine;
import dev.atoll.shard.engine.ScreenEngine;
import dev.atoll.shard.engine.WorldEngine;
import dev.atoll.v1.ShardProfile;
import java.util.Optional;

/** PowerNukkitX. */
public final class PnxEngine implements Engine {
    private final Server server;
    private final WorldEngine worlds;

    public PnxEngine(Server server) {
        this.server = server;
        this.worlds = new PnxWorlds(server);
    }

    @Override
    public void describe(ShardProfile.Builder profile) {
        profile.setEngine("powernukkitx")
                .setMinGameVersion(ProtocolInfo.MINECRAFT_VERSION_NETWORK)
                .setMaxGameVersion(ProtocolInfo.MINECRAFT_VERSION_NETWORK)
                .addWorldFormats("anvil-pnx");
    }

    @Override
    public WorldEngine worlds() {
        return worlds;
    }

    @Override
    public Optional<ScreenEngine> screens() {
        return Optional.empty();
    }

    @Override
    public RegistryEngine registry() {
        return new PnxRegistry(server);
    }
}
