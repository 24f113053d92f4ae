package dev.atoll.shard.pnx;

import cn.nukkit.Server;
import cn.nukkit.level.Level;
import cn.nukkit.level.generator.Generator;
import dev.atoll.shard.engine.WorldEngine;
import java.util.HashMap;

final class PnxWorlds implements WorldEngine {
    private final Server server;

    PnxWorlds(Server server) {
        this.server = server;
        Generator.addGenerator(VoidGenerator.class, VoidGenerator.NAME);
    }

    @Override
    public int minY(Level level) {
        return level.getMinHeight();
    }

    @Override
    public int maxY(Level level) {
        return level.getMaxHeight() - 1;
    }

    @Override
    public boolean generateVoid(String name) {
        return server.generateLevel(name, 0, VoidGenerator.class, new HashMap<>());
    }
}
