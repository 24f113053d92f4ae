package dev.atoll.shard.mot;

import cn.nukkit.Server;
import cn.nukkit.network.protocol.ProtocolInfo;
import cn.nukkit.utils.Utils;
import dev.atoll.shard.engine.Engine;
import dev.atoll.shard.engine.RegistryEngine;
import dev.atoll.shard.engine.ScreenEngine;
import dev.atoll.shard.engine.WorldEngine;
import dev.atoll.v1.ShardProfile;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/** Nukkit-MOT. */
public final class MotEngine implements Engine {
    private final Server server;

    public MotEngine(Server server) {
        this.server = server;
    }

    @Override
    public void describe(ShardProfile.Builder profile) {
        List<Integer> admitted = ProtocolInfo.SUPPORTED_PROTOCOLS.stream()
                .filter(protocol -> admits(server, protocol))
                .toList();
        if (!admitted.isEmpty()) {
            profile.setMinGameVersion(Utils.getVersionByProtocol(Collections.min(admitted)))
                    .setMaxGameVersion(Utils.getVersionByProtocol(Collections.max(admitted)));
        }
        profile.setEngine("nukkit-mot").addWorldFormats("leveldb").addWorldFormats("anvil");
    }

    /** A maximum below the minimum is no limit. */
    static boolean admits(Server server, int protocol) {
        return protocol >= server.minimumProtocol
                && (protocol <= server.maximumProtocol || server.maximumProtocol < server.minimumProtocol);
    }

    @Override
    public WorldEngine worlds() {
        return new MotWorlds(server);
    }

    @Override
    public Optional<ScreenEngine> screens() {
        return Optional.of(new MotScreens());
    }

    @Override
    public RegistryEngine registry() {
        return new MotRegistry(server);
    }
}
