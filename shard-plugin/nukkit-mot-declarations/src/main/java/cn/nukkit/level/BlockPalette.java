package cn.nukkit.level;

import cn.nukkit.GameVersion;

public class BlockPalette {
    public native GameVersion getGameVersion();
}
