package cn.nukkit.nbt.tag;

public class CompoundTag extends Tag {
    public native CompoundTag copy();

    public native CompoundTag remove(String name);
}
