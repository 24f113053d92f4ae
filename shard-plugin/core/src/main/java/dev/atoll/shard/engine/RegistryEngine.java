package dev.atoll.shard.engine;

import dev.atoll.v1.BlockDefinition;
import java.util.List;
import java.util.Map;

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

    /** Under their own ids, which must be free. Only once, while STARTUP plugins are being enabled. */
    void register(List<BlockDefinition> blocks);

    /** The files that the engine lacks to show custom blocks, each with the game versions that it is for. */
    Map<String, List<String>> missingPalettes();
}
