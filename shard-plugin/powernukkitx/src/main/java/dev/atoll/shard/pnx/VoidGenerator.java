package dev.atoll.shard.pnx;

import cn.nukkit.Server;
import cn.nukkit.level.ChunkManager;
import cn.nukkit.level.generator.Generator;
import cn.nukkit.math.NukkitRandom;
import cn.nukkit.math.Vector3;
import cn.nukkit.scheduler.AsyncTask;
import dev.atoll.shard.engine.WorldEngine;
import java.util.Map;

/** Generates nothing. PowerNukkitX has no such generator of its own, and makes this one by reflection. */
public final class VoidGenerator extends Generator {
    private static final int TYPE = 5;

    private final Map<String, Object> settings;

    public VoidGenerator(Map<String, Object> settings) {
        this.settings = settings;
    }

    /** There is nothing to compute, and a task still running when its level unloads makes the engine log errors. */
    @Override
    public void handleAsyncChunkPopTask(AsyncTask task) {
        task.onRun();
        task.onCompletion(Server.getInstance());
    }

    @Override
    public int getId() {
        return TYPE;
    }

    @Override
    public void init(ChunkManager chunks, NukkitRandom seeded) {}

    @Override
    public void generateChunk(int chunkX, int chunkZ) {}

    @Override
    public void populateChunk(int chunkX, int chunkZ) {}

    @Override
    public Map<String, Object> getSettings() {
        return settings;
    }

    @Override
    public String getName() {
        return WorldEngine.VOID;
    }

    @Override
    public Vector3 getSpawn() {
        return new Vector3(0.5, 64, 0.5);
    }
}
