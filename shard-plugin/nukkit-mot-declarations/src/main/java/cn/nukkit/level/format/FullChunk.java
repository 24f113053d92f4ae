package cn.nukkit.level.format;

public interface FullChunk {
    int getX();

    int getZ();
}
