package cn.nukkit.item.customitem;

import cn.nukkit.nbt.tag.CompoundTag;

public class CustomItemDefinition {
    public native String identifier();

    public native CompoundTag getNbt();

    public native int getRuntimeId();
}
