package dev.atoll.shard.pnx;

import cn.nukkit.Server;
import cn.nukkit.level.Level;
import cn.nukkit.level.format.FullChunk;
import cn.nukkit.level.format.LevelProvider;
import cn.nukkit.level.format.anvil.Anvil;
import cn.nukkit.level.generator.Generator;
import dev.atoll.common.loop.Futures;
import dev.atoll.common.maps.Structure;
import dev.atoll.shard.engine.WorldEngine;
import dev.atoll.shard.engine.WorldEngine.EngineBlock;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;

final class PnxWorlds implements WorldEngine {
    private final Server server;
    private final PnxBlocks blocks = new PnxBlocks();

    PnxWorlds(Server server) {
        this.server = server;
        Generator.addGenerator(VoidGenerator.class, VOID);
    }

    @Override
    public int minY(Level level) {
        return level.getMinHeight();
    }

    @Override
    public int maxY(Level level) {
        return level.getMaxHeight() - 1;
    }

    @Override
    public void writeEmpty(Path folder, long seed, String generator, String preset) throws IOException {
        Anvil.generate(folder.toString(), "", seed, Generator.getGenerator(generator), Map.of("preset", preset));
    }

    @Override
    public Optional<EngineBlock> resolve(Structure.BlockState state) {
        return blocks.resolve(state);
    }

    @Override
    public CompletableFuture<?> save(LevelProvider storage, FullChunk chunk) {
        storage.saveChunk(chunk.getX(), chunk.getZ());
        chunk.setChanged(false);
        return Futures.done();
    }

    @Override
    public boolean decorating(Level level) {
        return level.getGenerator().shouldGenerateStructures() && !server.computeThreadPool.isQuiescent();
    }
}
