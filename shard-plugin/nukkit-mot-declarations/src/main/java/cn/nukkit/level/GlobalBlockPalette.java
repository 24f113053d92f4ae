package cn.nukkit.level;

import cn.nukkit.GameVersion;

public class GlobalBlockPalette {
    public static native boolean useHashedBlockNetworkIds();

    public static native BlockPalette getPaletteByProtocol(GameVersion version);
}
