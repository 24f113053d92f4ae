package dev.atoll.shard.mot;

import cn.nukkit.Server;
import cn.nukkit.level.Level;
import cn.nukkit.level.generator.Generator;
import dev.atoll.shard.engine.WorldEngine;
import java.util.HashMap;

record MotWorlds(Server server) implements WorldEngine {
    @Override
    public int minY(Level level) {
        return level.getMinBlockY();
    }

    @Override
    public int maxY(Level level) {
        return level.getMaxBlockY();
    }

    @Override
    public boolean generateVoid(String name) {
        // The engine writes to the options.
        return server.generateLevel(name, 0, Generator.getGenerator("void"), new HashMap<>());
    }
}
