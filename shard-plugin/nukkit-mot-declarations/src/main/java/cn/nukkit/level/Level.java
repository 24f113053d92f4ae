package cn.nukkit.level;

public class Level {
    public native int getMinBlockY();

    public native int getMaxBlockY();
}
