package cn.nukkit.level.format.leveldb;

import cn.nukkit.level.format.FullChunk;
import cn.nukkit.level.format.LevelProvider;
import cn.nukkit.level.generator.Generator;
import java.io.IOException;
import java.util.Map;
import java.util.concurrent.CompletableFuture;

public class LevelDBProvider implements LevelProvider {
    public static native void generate(
            String path, String name, long seed, Class<? extends Generator> generator, Map<String, String> options)
            throws IOException;

    @Override
    public native void saveChunk(int chunkX, int chunkZ);

    public native CompletableFuture<Void> saveChunkFuture(int chunkX, int chunkZ, FullChunk chunk);
}
