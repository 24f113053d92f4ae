package cn.nukkit.level.format;

public interface ChunkSection {}
