package dev.atoll.shard.engine;

import java.util.List;

/** What a client is told at login, and keeps for its whole session. */
public interface RegistryEngine {
    /** The five settings of the StartGame packet that a proxy refuses to transfer between. */
    record StartGame(
            boolean hashedBlockIds,
            int movementMode,
            int rewindHistory,
            boolean serverBlockBreaking,
            boolean serverInventories) {}

    /** A custom block or item. {@code definition} is its NBT, printed so that equal NBT gives equal text. */
    record Entry(String identifier, int id, String definition) {}

    StartGame startGame();

    List<Entry> customBlocks();

    List<Entry> customItems();
}
