package cn.nukkit.block.custom;

import cn.nukkit.nbt.tag.CompoundTag;

public final class CustomBlockDefinition {
    public native String identifier();

    public native CompoundTag nbt();

    public native int nukkitId();
}
