package dev.atoll.shard.worlds;

import cn.nukkit.block.BlockID;
import cn.nukkit.level.Level;
import cn.nukkit.level.format.generic.BaseFullChunk;
import cn.nukkit.math.Vector3;

/** The stone floor that a void world spawns on: 9 by 9, inside chunk (0, 0). */
final class SpawnPlatform {
    private static final int CENTRE = 8;
    private static final int RADIUS = 4;
    private static final int FLOOR_Y = 64;

    private SpawnPlatform() {}

    static void build(Level level) {
        BaseFullChunk chunk = level.getChunk(0, 0, true);
        // Blocks in a chunk that is not marked so are lost when it unloads.
        chunk.setGenerated();
        chunk.setPopulated();
        for (int x = CENTRE - RADIUS; x <= CENTRE + RADIUS; x++) {
            for (int z = CENTRE - RADIUS; z <= CENTRE + RADIUS; z++) {
                level.setBlockAt(x, FLOOR_Y, z, BlockID.STONE, 0);
            }
        }
        level.setSpawnLocation(new Vector3(CENTRE + 0.5, FLOOR_Y + 1, CENTRE + 0.5));
    }
}
