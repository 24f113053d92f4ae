package dev.atoll.shard.worlds;

import cn.nukkit.block.BlockID;
import cn.nukkit.blockentity.BlockEntity;
import cn.nukkit.level.Level;
import cn.nukkit.level.format.generic.BaseFullChunk;
import cn.nukkit.nbt.NBTIO;
import dev.atoll.common.Refusal;
import dev.atoll.common.maps.Structure;
import dev.atoll.common.nbt.NbtWriter;
import dev.atoll.common.nbt.Tag;
import dev.atoll.shard.engine.WorldEngine;
import dev.atoll.shard.engine.WorldEngine.EngineBlock;
import dev.atoll.shard.templates.Blueprint;
import dev.atoll.shard.worlds.Pacer.Progress;
import java.io.IOException;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/** Pastes a blueprint into an empty level that nobody is in yet, without block updates. */
final class Paste {
    private static final int FLOOR_Y = 64;
    private static final int BLOCKS_PER_SLICE = 1024;
    /** What the engines themselves put in the place of a block that they do not know. */
    private static final EngineBlock STAND_IN = new EngineBlock(BlockID.INFO_UPDATE, 0, List.of());

    private final WorldEngine engine;
    private final Level level;
    private final Blueprint blueprint;
    private final int floorY;
    private final List<EngineBlock> palette = new ArrayList<>();
    private final Set<String> unknownBlocks = new TreeSet<>();
    private final Set<String> unknownStates = new TreeSet<>();
    private final Set<String> unknownBlockEntities = new TreeSet<>();
    private int column;
    private int block;
    private int blockEntity;

    Paste(WorldEngine engine, Level level, Blueprint blueprint) {
        this.engine = engine;
        this.level = level;
        this.blueprint = blueprint;
        floorY = Math.min(FLOOR_Y, engine.maxY(level) + 1 - blueprint.size().y());
        if (floorY < engine.minY(level)) {
            throw Refusal.refused("its worlds are lower than the structure's "
                    + blueprint.size().y() + " blocks");
        }
    }

    int floorY() {
        return floorY;
    }

    Progress slice() {
        if (palette.size() < blueprint.palette().size()) {
            palette.add(resolve(blueprint.palette().get(palette.size())));
            return Progress.MORE;
        }
        if (column == blueprint.columns().size()) {
            return Progress.DONE;
        }
        Blueprint.Column source = blueprint.columns().get(column);
        BaseFullChunk chunk = level.getChunk(source.chunkX(), source.chunkZ(), true);
        if (block < source.blockCount()) {
            for (int end = Math.min(source.blockCount(), block + BLOCKS_PER_SLICE); block < end; block++) {
                EngineBlock state = palette.get(source.state(block));
                chunk.setBlockAtLayer(
                        source.x(block),
                        floorY + source.y(block),
                        source.z(block),
                        source.layer(block),
                        state.id(),
                        state.data());
            }
        } else if (blockEntity < source.blockEntities().size()) {
            add(chunk, source.blockEntities().get(blockEntity++));
        } else {
            chunk.recalculateHeightMap();
            chunk.populateSkyLight();
            column++;
            block = 0;
            blockEntity = 0;
        }
        return Progress.MORE;
    }

    /** Where the result differs from the structure. */
    List<String> warnings() {
        return Stream.of(
                        warning("blocks that the engine does not know became update blocks", unknownBlocks),
                        warning("block states that the engine does not know were left out", unknownStates),
                        warning("block entities that the engine does not know were left out", unknownBlockEntities))
                .flatMap(Optional::stream)
                .toList();
    }

    private EngineBlock resolve(Structure.BlockState state) {
        EngineBlock known = engine.resolve(state).orElse(STAND_IN);
        if (known.id() == STAND_IN.id() && !state.name().equals("minecraft:info_update")) {
            unknownBlocks.add(state.name());
        }
        known.lostStates().forEach(lost -> unknownStates.add(state.name() + "[" + lost + "]"));
        return known;
    }

    private void add(BaseFullChunk chunk, Tag.CompoundTag data) {
        String type = data.string("id").orElse("");
        if (type.isEmpty() || unknownBlockEntities.contains(type)) {
            return;
        }
        Tag.CompoundTag raised =
                data.with("y", new Tag.IntTag(floorY + data.integer("y").orElseThrow()));
        try {
            var nbt = NBTIO.read(NbtWriter.write(raised, ByteOrder.LITTLE_ENDIAN), ByteOrder.LITTLE_ENDIAN);
            if (BlockEntity.createBlockEntity(type, chunk, nbt) == null) {
                unknownBlockEntities.add(type);
            }
        } catch (IOException e) {
            throw Refusal.failed("its engine cannot read the data of a " + type + ": " + e.getMessage());
        }
    }

    private static Optional<String> warning(String what, Set<String> names) {
        return names.isEmpty() ? Optional.empty() : Optional.of(what + ": " + String.join(", ", names));
    }
}
