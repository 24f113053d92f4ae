package cn.nukkit.level.format.leveldb;

import cn.nukkit.level.format.leveldb.structure.BlockStateSnapshot;
import org.cloudburstmc.nbt.NbtMap;

public class BlockStateMapping {
    public static native BlockStateMapping get();

    public native BlockStateSnapshot getStateUnsafe(NbtMap state);

    public native NbtMap updateVanillaState(NbtMap state);
}
