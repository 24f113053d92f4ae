package cn.nukkit.level.format;

public interface Chunk extends FullChunk {
    ChunkSection[] getSections();
}
