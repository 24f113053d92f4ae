package dev.atoll.shard.templates;

import dev.atoll.common.maps.BlockPos;
import dev.atoll.common.maps.Structure;
import dev.atoll.common.nbt.Tag;
import dev.atoll.common.nbt.Tag.CompoundTag;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.stream.LongStream;

/**
 * A structure, sorted by chunk and without its air, for pasting into the void with its lowest corner at x = z = 0.
 * Heights count from its floor. It knows no engine, and is made off the game thread.
 *
 * @param palette only the states that are used
 */
public record Blueprint(BlockPos size, List<Structure.BlockState> palette, List<Column> columns) {
    private static final Set<String> NOTHING = Set.of("minecraft:air", "minecraft:structure_void");
    private static final int LAYERS = 2;

    /** What goes into one chunk. Its blocks are numbered from 0. */
    public static final class Column {
        private final int chunkX;
        private final int chunkZ;
        /** From the low bits up: x (4 bits), z (4), layer (1), y (9), and then the index into the palette. */
        private final long[] blocks;

        private final List<CompoundTag> blockEntities = new ArrayList<>();

        private Column(int chunkX, int chunkZ, long[] blocks) {
            this.chunkX = chunkX;
            this.chunkZ = chunkZ;
            this.blocks = blocks;
        }

        public int chunkX() {
            return chunkX;
        }

        public int chunkZ() {
            return chunkZ;
        }

        public int blockCount() {
            return blocks.length;
        }

        /** Within the chunk, as is {@link #z}. */
        public int x(int block) {
            return (int) blocks[block] & 15;
        }

        public int z(int block) {
            return (int) blocks[block] >> 4 & 15;
        }

        public int layer(int block) {
            return (int) blocks[block] >> 8 & 1;
        }

        public int y(int block) {
            return (int) blocks[block] >> 9 & 511;
        }

        public int state(int block) {
            return (int) (blocks[block] >> 18);
        }

        /** With their positions, and those of chests' other halves, as they will be. */
        public List<CompoundTag> blockEntities() {
            return Collections.unmodifiableList(blockEntities);
        }
    }

    public static Blueprint of(Structure structure) {
        BlockPos size = structure.size();
        int deep = (size.z() + 15) / 16;
        int[] renumbered = new int[structure.palette().size()];
        Arrays.fill(renumbered, -1);
        List<Structure.BlockState> used = new ArrayList<>();
        IntUnaryOperator numbering = state -> {
            if (renumbered[state] < 0
                    && !NOTHING.contains(structure.palette().get(state).name())) {
                renumbered[state] = used.size();
                used.add(structure.palette().get(state));
            }
            return renumbered[state];
        };
        List<Column> columns = new ArrayList<>();
        for (int i = 0; i < (size.x() + 15) / 16 * deep; i++) {
            columns.add(column(structure, i / deep, i % deep, numbering));
        }
        structure
                .blockEntities()
                .forEach((at, data) -> columns.get(at.x() / 16 * deep + at.z() / 16)
                        .blockEntities
                        .add(moved(data, at, structure)));
        columns.removeIf(column -> column.blockCount() == 0);
        return new Blueprint(size, List.copyOf(used), List.copyOf(columns));
    }

    public int blockCount() {
        return columns.stream().mapToInt(Column::blockCount).sum();
    }

    private static Column column(Structure structure, int chunkX, int chunkZ, IntUnaryOperator numbering) {
        BlockPos size = structure.size();
        LongStream.Builder blocks = LongStream.builder();
        for (int place = 0; place < size.y() * LAYERS * 256; place++) {
            int x = chunkX * 16 + (place & 15);
            int z = chunkZ * 16 + (place >> 4 & 15);
            int saved =
                    x < size.x() && z < size.z() ? structure.blockAt(place >> 8 & 1, x, place >> 9, z) : Structure.VOID;
            int state = saved == Structure.VOID ? -1 : numbering.applyAsInt(saved);
            if (state >= 0) {
                blocks.add((long) state << 18 | place);
            }
        }
        return new Column(chunkX, chunkZ, blocks.build().toArray());
    }

    private static CompoundTag moved(CompoundTag saved, BlockPos to, Structure structure) {
        Map<String, Tag> data = new LinkedHashMap<>(saved.entries());
        data.put("x", new Tag.IntTag(to.x()));
        data.put("y", new Tag.IntTag(to.y()));
        data.put("z", new Tag.IntTag(to.z()));
        BlockPos pair = new BlockPos(
                to.x() + saved.integer("pairx").orElse(0) - saved.integer("x").orElse(0),
                to.y(),
                to.z() + saved.integer("pairz").orElse(0) - saved.integer("z").orElse(0));
        if (saved.integer("pairx").isPresent() && structure.blockEntities().containsKey(pair)) {
            data.put("pairx", new Tag.IntTag(pair.x()));
            data.put("pairz", new Tag.IntTag(pair.z()));
        } else {
            // The structure's edge may have cut a double chest in two.
            data.keySet().removeAll(Set.of("pairx", "pairz", "pairlead"));
        }
        return new CompoundTag(data);
    }
}
