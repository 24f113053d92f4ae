package cn.nukkit.level.format.leveldb.structure;

import cn.nukkit.level.format.ChunkSection;

public class LevelDBChunkSection implements ChunkSection {
    public native StateBlockStorage[] getStorages();
}
