package dev.atoll.shard.engine;

import cn.nukkit.level.ChunkLoader;
import cn.nukkit.level.Level;
import cn.nukkit.level.Position;
import cn.nukkit.level.format.FullChunk;
import cn.nukkit.math.Vector3;

/** A chunk loader that stands still and ignores its chunks. The engines tick the chunk that it stands in. */
public class IdleLoader implements ChunkLoader {
    private final Position centre;
    private int id;

    public IdleLoader(Position centre) {
        this.centre = centre;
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
