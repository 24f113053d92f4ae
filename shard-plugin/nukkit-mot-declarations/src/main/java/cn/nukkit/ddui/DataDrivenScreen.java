package cn.nukkit.ddui;

import cn.nukkit.Player;
import java.util.List;

public abstract class DataDrivenScreen {
    public static native void removeActiveScreen(Player player);

    public native void show(Player player);

    public native void close(Player player);

    public native List<Player> getAllViewers();
}
