package dev.atoll.shard.ticking;

import cn.nukkit.level.ChunkLoader;
import cn.nukkit.level.Level;
import cn.nukkit.level.Position;
import cn.nukkit.level.format.FullChunk;
import cn.nukkit.math.Vector3;

/** Stands in one chunk as a player would. The engines tick the chunk that each loader stands in, and few others. */
final class ChunkAnchor implements ChunkLoader {
    private final Position centre;
    private int id;

    ChunkAnchor(Level level, int chunkX, int chunkZ) {
        centre = new Position(chunkX * 16 + 8, 0, chunkZ * 16 + 8, level);
        id = Level.generateChunkLoaderId(this);
    }

    @Override
    public int getLoaderId() {
        return id;
    }

    @Override
    public boolean isLoaderActive() {
        return true;
    }

    @Override
    public Position getPosition() {
        return centre;
    }

    @Override
    public double getX() {
        return centre.x;
    }

    @Override
    public double getZ() {
        return centre.z;
    }

    @Override
    public Level getLevel() {
        return centre.level;
    }

    @Override
    public void onChunkChanged(FullChunk chunk) {}

    @Override
    public void onChunkLoaded(FullChunk chunk) {}

    @Override
    public void onChunkUnloaded(FullChunk chunk) {}

    @Override
    public void onChunkPopulated(FullChunk chunk) {}

    @Override
    public void onBlockChanged(Vector3 block) {}
}
