package dev.atoll.shard.engine;

import cn.nukkit.level.Level;

/** Levels. */
public interface WorldEngine {
    int minY(Level level);

    /** Inclusive. */
    int maxY(Level level);

    /** Makes and loads an empty level in an existing folder. False if the engine failed; it has then logged why. */
    boolean generateVoid(String name);
}
