package dev.atoll.shard.mot;

import cn.nukkit.Server;
import cn.nukkit.lang.TextContainer;
import dev.atoll.shard.engine.CommandEngine;

record MotCommands(Server server) implements CommandEngine {
    @Override
    public String translate(TextContainer text) {
        return server.getLanguage().translate(text);
    }
}
