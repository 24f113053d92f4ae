package cn.nukkit.level.format.leveldb.structure;

import cn.nukkit.level.util.BitArrayVersion;

public class StateBlockStorage {
    public StateBlockStorage(BitArrayVersion version) {}

    public native boolean isEmpty();

    public native int get(int index);
}
