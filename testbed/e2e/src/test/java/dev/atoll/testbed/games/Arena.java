package dev.atoll.testbed.games;

import static java.nio.ByteOrder.LITTLE_ENDIAN;

import dev.atoll.common.nbt.NbtWriter;
import dev.atoll.common.nbt.Tag;
import dev.atoll.common.nbt.Tag.CompoundTag;
import dev.atoll.common.nbt.Tag.IntTag;
import dev.atoll.common.nbt.Tag.ListTag;
import dev.atoll.common.nbt.Tag.StringTag;
import java.util.List;
import java.util.stream.IntStream;

/** A square floor of three kinds of block, in a pattern that any shift or turn would change. It spans four chunks. */
final class Arena {
    static final int SIDE = 20;
    /** Where a structure's lowest layer is pasted. */
    static final int FLOOR = 64;

    private static final List<String> BLOCKS =
            List.of("minecraft:gold_block", "minecraft:iron_block", "minecraft:diamond_block");
    private static final int BLOCK_VERSION_1_20_40 = 18_098_179;

    private Arena() {}

    static String blockAt(int x, int z) {
        return BLOCKS.get(kindAt(x, z));
    }

    static byte[] mcstructure() {
        ListTag palette = ListTag.of(BLOCKS.stream()
                .map(name -> CompoundTag.EMPTY
                        .with("version", new IntTag(BLOCK_VERSION_1_20_40))
                        .with("states", CompoundTag.EMPTY)
                        .with("name", new StringTag(name)))
                .toArray(Tag[]::new));
        ListTag layers = ListTag.of(
                list(IntStream.range(0, SIDE * SIDE).map(i -> kindAt(i / SIDE, i % SIDE))),
                list(IntStream.range(0, SIDE * SIDE).map(i -> -1)));
        CompoundTag palettes = CompoundTag.EMPTY.with("default", CompoundTag.EMPTY.with("block_palette", palette));
        return NbtWriter.write(
                CompoundTag.EMPTY
                        .with("format_version", new IntTag(1))
                        .with("size", list(IntStream.of(SIDE, 1, SIDE)))
                        .with("structure_world_origin", list(IntStream.of(0, 0, 0)))
                        .with(
                                "structure",
                                CompoundTag.EMPTY.with("block_indices", layers).with("palette", palettes)),
                LITTLE_ENDIAN);
    }

    private static int kindAt(int x, int z) {
        return (x * x / 5 + z * (x + z) / 7) % BLOCKS.size();
    }

    private static ListTag list(IntStream values) {
        return ListTag.of(values.mapToObj(IntTag::new).toArray(Tag[]::new));
    }
}
