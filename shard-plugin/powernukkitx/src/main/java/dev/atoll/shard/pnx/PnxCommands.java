package dev.atoll.shard.pnx;

import cn.nukkit.Server;
import cn.nukkit.lang.TextContainer;
import dev.atoll.shard.engine.CommandEngine;

record PnxCommands(Server server) implements CommandEngine {
    @Override
    public String translate(TextContainer text) {
        return server.getLanguage().tr(text);
    }
}
