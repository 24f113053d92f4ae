package cn.nukkit.block.custom;

import cn.nukkit.block.custom.container.BlockContainer;
import cn.nukkit.nbt.tag.CompoundTag;

public final class CustomBlockDefinition {
    public CustomBlockDefinition(
            String identifier, CompoundTag nbt, int id, Class<? extends BlockContainer> type, boolean inCreativeMenu) {}

    public native String identifier();

    public native CompoundTag nbt();

    public native int nukkitId();
}
