package dev.atoll.coordinator.container;

import dev.atoll.common.Names;
import dev.atoll.coordinator.local.servers.Engine;
import java.util.List;

/** The two images that run an engine. */
enum ServerKind {
    SHARD("plugins/Atoll/config.yml", "stop"),
    PROXY("plugins/atoll/config.yml", "end");

    private final String pluginConfig;
    private final String stopCommand;

    ServerKind(String pluginConfig, String stopCommand) {
        this.pluginConfig = pluginConfig;
        this.stopCommand = stopCommand;
    }

    String word() {
        return Names.key(name());
    }

    String pluginConfig() {
        return pluginConfig;
    }

    /** Typed on the console, it saves on the game thread. The engines' shutdown hooks save beside that thread. */
    String stopCommand() {
        return stopCommand;
    }

    List<Engine> engines() {
        return this == SHARD ? List.of(Engine.NUKKIT_MOT, Engine.POWERNUKKITX) : List.of(Engine.WATERDOG);
    }
}
