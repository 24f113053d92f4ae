package dev.atoll.shard.engine;

import cn.nukkit.Server;
import cn.nukkit.plugin.Plugin;
import dev.atoll.common.Log;
import dev.atoll.common.link.Link;
import java.nio.file.Path;

/** What every concern of a shard works with. */
public record Host(Plugin plugin, Engine engine, GameLoop loop, Disk disk, Events events, Link link, Log log) {
    public Server server() {
        return plugin.getServer();
    }

    /** The plugin's own folder, {@code plugins/Atoll}. */
    public Path dataFolder() {
        return plugin.getDataFolder().toPath();
    }
}
