package dev.atoll.shard.engine;

import cn.nukkit.lang.TextContainer;

/** Commands. */
public interface CommandEngine {
    /** In the server's language. */
    String translate(TextContainer text);
}
