package cn.nukkit.level.format.leveldb.structure;

public class BlockStateSnapshot {
    public native int getLegacyId();

    public native int getLegacyData();
}
