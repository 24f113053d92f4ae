package dev.atoll.testbed.bench.real;

import dev.atoll.common.nbt.NbtWriter;
import dev.atoll.common.nbt.Tag;
import dev.atoll.common.nbt.Tag.CompoundTag;
import dev.atoll.common.nbt.Tag.IntTag;
import dev.atoll.common.nbt.Tag.ListTag;
import dev.atoll.common.nbt.Tag.StringTag;
import dev.atoll.testbed.bot.Bot;
import java.nio.ByteOrder;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** The map that every side loads: sixteen chunks of mixed ground under a level floor, with a wall around it. */
final class ArenaMap {
    static final int SIDE = 64;
    static final int MIDDLE = SIDE / 2;

    private static final int GROUND = 8;

    /** A structure's lowest layer is pasted at 64. */
    static final int FEET = 64 + GROUND;

    private static final int HEIGHT = GROUND + 4;
    private static final int GAME_VERSION = 1 << 24 | 20 << 16 | 40 << 8 | 3;

    /** The first is the floor, which no lobby has. */
    private static final List<String> BLOCKS =
            List.of("gold_block", "cobblestone", "iron_ore", "coal_ore", "clay", "obsidian");

    private ArenaMap() {}

    /** Whether the bot's client has it on the arena's floor. */
    static boolean holds(Bot bot) {
        return Math.abs(bot.position().y() - FEET) < 1 && isSeenBy(bot);
    }

    /** A client keeps a chunk until another world's replaces it. */
    static boolean isSeenBy(Bot bot) {
        return bot.blockAt(MIDDLE, FEET - 1, MIDDLE)
                .filter(block -> block.name().endsWith(BLOCKS.get(0)))
                .isPresent();
    }

    static byte[] mcstructure() {
        SplittableRandom random = new SplittableRandom(1);
        int volume = SIDE * HEIGHT * SIDE;
        ListTag blocks = ints(
                IntStream.range(0, volume).map(i -> blockAt(i / SIDE / HEIGHT, i / SIDE % HEIGHT, i % SIDE, random)));
        ListTag palette = ListTag.of(BLOCKS.stream()
                .map(name -> new CompoundTag(Map.of(
                        "name",
                        new StringTag("minecraft:" + name),
                        "states",
                        CompoundTag.EMPTY,
                        "version",
                        new IntTag(GAME_VERSION))))
                .toArray(Tag[]::new));
        CompoundTag structure = new CompoundTag(Map.of(
                "block_indices",
                ListTag.of(blocks, ints(IntStream.generate(() -> -1).limit(volume))),
                "palette",
                new CompoundTag(Map.of("default", new CompoundTag(Map.of("block_palette", palette))))));
        return NbtWriter.write(
                new CompoundTag(Map.of(
                        "format_version",
                        new IntTag(1),
                        "size",
                        ints(IntStream.of(SIDE, HEIGHT, SIDE)),
                        "structure_world_origin",
                        ints(IntStream.of(0, 0, 0)),
                        "structure",
                        structure)),
                ByteOrder.LITTLE_ENDIAN);
    }

    /** An index in the palette, or -1 for nothing. */
    private static int blockAt(int x, int y, int z, SplittableRandom random) {
        if (y == GROUND - 1) {
            return 0;
        }
        boolean wall = Math.min(x, z) == 0 || Math.max(x, z) == SIDE - 1;
        return y < GROUND || wall ? random.nextInt(1, BLOCKS.size()) : -1;
    }

    private static ListTag ints(IntStream values) {
        return ListTag.of(values.mapToObj(IntTag::new).toArray(Tag[]::new));
    }
}
