package dev.atoll.shard.engine;

import cn.nukkit.level.Level;
import cn.nukkit.level.format.FullChunk;
import cn.nukkit.level.format.LevelProvider;
import dev.atoll.common.maps.Structure;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;

/** Levels. */
public interface WorldEngine {
    /** The name of the generator that makes nothing, on both engines. */
    String VOID = "void";

    /**
     * A block as the engine numbers it.
     *
     * @param lostStates the names of states that it has no place for, and leaves at their defaults
     */
    record EngineBlock(int id, int data, List<String> lostStates) {}

    int minY(Level level);

    /** Inclusive. */
    int maxY(Level level);

    /** Fills a folder with a level that has no chunks yet. It blocks, and is called on the disk thread. */
    void writeEmpty(Path folder, long seed, String generator, String preset) throws IOException;

    /** Empty for a block that the engine does not have. */
    Optional<EngineBlock> resolve(Structure.BlockState state);

    /** Completes, on any thread, once this chunk and all that were saved before it are in the level's files. */
    CompletableFuture<?> save(LevelProvider storage, FullChunk chunk);

    /** Frees the memory that a chunk has for air. Only as it loads, when no other thread has it. */
    default void shrink(FullChunk chunk) {}

    /** Whether other threads may be adding to chunks that the level already counts as finished. */
    boolean decorating(Level level);
}
