package dev.atoll.shard.mot;

import cn.nukkit.Server;
import cn.nukkit.level.Level;
import cn.nukkit.level.format.Chunk;
import cn.nukkit.level.format.ChunkSection;
import cn.nukkit.level.format.FullChunk;
import cn.nukkit.level.format.LevelProvider;
import cn.nukkit.level.format.leveldb.BlockStateMapping;
import cn.nukkit.level.format.leveldb.LevelDBProvider;
import cn.nukkit.level.format.leveldb.structure.BlockStateSnapshot;
import cn.nukkit.level.format.leveldb.structure.LevelDBChunkSection;
import cn.nukkit.level.format.leveldb.structure.StateBlockStorage;
import cn.nukkit.level.generator.Generator;
import cn.nukkit.level.util.BitArrayVersion;
import dev.atoll.common.loop.Futures;
import dev.atoll.common.maps.Structure;
import dev.atoll.shard.engine.WorldEngine;
import dev.atoll.shard.engine.WorldEngine.EngineBlock;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.cloudburstmc.nbt.NbtMap;

record MotWorlds(Server server) implements WorldEngine {
    @Override
    public int minY(Level level) {
        return level.getMinBlockY();
    }

    @Override
    public int maxY(Level level) {
        return level.getMaxBlockY();
    }

    @Override
    public void writeEmpty(Path folder, long seed, String generator, String preset) throws IOException {
        LevelDBProvider.generate(
                folder.toString(), "", seed, Generator.getGenerator(generator), Map.of("preset", preset));
    }

    /** As the engine reads a block of a LevelDB world, which brings older game versions up to date. */
    @Override
    public Optional<EngineBlock> resolve(Structure.BlockState block) {
        NbtMap saved = NbtMap.fromMap(Map.of(
                "name", block.name(), "states", NbtMap.fromMap(block.plainStates()), "version", block.version()));
        BlockStateMapping mapping = BlockStateMapping.get();
        BlockStateSnapshot state = mapping.getStateUnsafe(saved);
        return Optional.ofNullable(state == null ? mapping.getStateUnsafe(mapping.updateVanillaState(saved)) : state)
                .map(known -> new EngineBlock(known.getLegacyId(), known.getLegacyData(), List.of()));
    }

    @Override
    public CompletableFuture<?> save(LevelProvider storage, FullChunk chunk) {
        if (storage instanceof LevelDBProvider database) {
            return database.saveChunkFuture(chunk.getX(), chunk.getZ(), chunk);
        }
        storage.saveChunk(chunk.getX(), chunk.getZ());
        return Futures.done();
    }

    /**
     * The engine gives each layer of each section 1 KB. One of no bits grows when a block is set, as any other does.
     */
    @Override
    public void shrink(FullChunk chunk) {
        if (chunk instanceof Chunk sectioned) {
            for (ChunkSection section : sectioned.getSections()) {
                if (section instanceof LevelDBChunkSection stored) {
                    Arrays.asList(stored.getStorages()).replaceAll(MotWorlds::shrunk);
                }
            }
        }
    }

    @Override
    public boolean decorating(Level level) {
        return false;
    }

    /** To the engine a layer is empty if it is all of one block, even stone. */
    private static StateBlockStorage shrunk(StateBlockStorage layer) {
        return layer.isEmpty() && layer.get(0) == 0 ? new StateBlockStorage(BitArrayVersion.V0) : layer;
    }
}
