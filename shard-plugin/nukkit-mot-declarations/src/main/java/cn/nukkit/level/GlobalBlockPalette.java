package cn.nukkit.level;

public class GlobalBlockPalette {
    public static native boolean useHashedBlockNetworkIds();
}
