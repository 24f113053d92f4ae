package dev.atoll.testbed.worlds;

import dev.atoll.common.nbt.NbtWriter;
import dev.atoll.common.nbt.Tag;
import dev.atoll.common.nbt.Tag.CompoundTag;
import dev.atoll.common.nbt.Tag.IntTag;
import dev.atoll.common.nbt.Tag.ListTag;
import dev.atoll.common.nbt.Tag.StringTag;
import dev.atoll.testbed.network.Testbed;
import java.io.IOException;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** A {@code .mcstructure} as game version 1.21.40 saves one: a floor of 20 by 20, and whatever a test puts on it. */
public final class Arena {
    public static final int SIDE = 20;
    private static final int HEIGHT = 3;
    private static final int GAME_VERSION = 1 << 24 | 21 << 16 | 40 << 8 | 1;
    private static final int[] SAVED_AT = {1000, -20, -500};

    private final List<Tag> palette = new ArrayList<>();
    private final int[][] layers = new int[2][SIDE * HEIGHT * SIDE];
    private CompoundTag positionData = CompoundTag.EMPTY;

    public Arena(String floor) {
        Stream.of(layers).forEach(layer -> Arrays.fill(layer, -1));
        for (int i = 0; i < SIDE * SIDE; i++) {
            block(0, i / SIDE, 0, i % SIDE, floor, Map.of());
        }
    }

    /** A state's value is a string, an integer or a boolean. */
    public Arena block(int layer, int x, int y, int z, String name, Map<String, ?> states) {
        Tag entry = compound(Map.of("name", name, "states", compound(states), "version", GAME_VERSION));
        if (!palette.contains(entry)) {
            palette.add(entry);
        }
        layers[layer][index(x, y, z)] = palette.indexOf(entry);
        return this;
    }

    /** Half of a double chest, whose other half is at {@code pairX}. */
    Arena chest(int x, int z, int pairX, String title) {
        CompoundTag data = compound(Map.of(
                "id", "Chest",
                "CustomName", title,
                "x", SAVED_AT[0] + x,
                "y", SAVED_AT[1] + 1,
                "z", SAVED_AT[2] + z,
                "pairx", SAVED_AT[0] + pairX,
                "pairz", SAVED_AT[2] + z));
        positionData = positionData.with(Integer.toString(index(x, 1, z)), compound(Map.of("block_entity_data", data)));
        return block(0, x, 1, z, "minecraft:chest", Map.of("minecraft:cardinal_direction", "north"));
    }

    /** Pushes it under a new name, which it returns, for the length of the test. */
    public String push(Testbed testbed, Path folder) throws IOException {
        return push(testbed, folder.resolve("arena.mcstructure"), bytes());
    }

    public byte[] bytes() {
        CompoundTag blocks = compound(
                Map.of("block_palette", ListTag.of(palette.toArray(Tag[]::new)), "block_position_data", positionData));
        CompoundTag root = compound(Map.of(
                "format_version", 1,
                "size", ints(SIDE, HEIGHT, SIDE),
                "structure_world_origin", ints(SAVED_AT),
                "structure",
                        compound(Map.of(
                                "block_indices", ListTag.of(ints(layers[0]), ints(layers[1])),
                                "entities", ListTag.of(),
                                "palette", compound(Map.of("default", blocks))))));
        return NbtWriter.write(root, ByteOrder.LITTLE_ENDIAN);
    }

    static String push(Testbed testbed, Path file, byte[] content) throws IOException {
        String name = testbed.unique("map");
        testbed.cli().json("template", "push", name, Files.write(file, content).toString());
        testbed.afterwards(() -> testbed.cli().json("template", "delete", name));
        return name;
    }

    private static int index(int x, int y, int z) {
        return (x * HEIGHT + y) * SIDE + z;
    }

    private static ListTag ints(int... values) {
        return ListTag.of(Arrays.stream(values).mapToObj(IntTag::new).toArray(Tag[]::new));
    }

    private static CompoundTag compound(Map<String, ?> values) {
        Map<String, Tag> entries = new TreeMap<>();
        values.forEach((key, value) -> entries.put(key, tag(value)));
        return new CompoundTag(entries);
    }

    private static Tag tag(Object value) {
        if (value instanceof Integer number) {
            return new IntTag(number);
        }
        if (value instanceof Boolean flag) {
            return new Tag.ByteTag((byte) (flag ? 1 : 0));
        }
        return value instanceof Tag tag ? tag : new StringTag(value.toString());
    }
}
