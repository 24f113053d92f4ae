package cn.nukkit.level.format;

public interface LevelProvider {
    void saveChunk(int chunkX, int chunkZ);
}
