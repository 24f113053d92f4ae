package cn.nukkit.block;

public abstract class BlockMeta extends Block {
    public final native int getDamage();

    public native void setDamage(int data);
}
