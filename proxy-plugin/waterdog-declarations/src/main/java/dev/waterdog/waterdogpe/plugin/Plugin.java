package dev.waterdog.waterdogpe.plugin;

import dev.waterdog.waterdogpe.ProxyServer;
import java.io.File;

public abstract class Plugin {
    public abstract void onEnable();

    public native void onDisable();

    public native boolean saveResource(String name);

    public native File getDataFolder();

    public native ProxyServer getProxy();
}
