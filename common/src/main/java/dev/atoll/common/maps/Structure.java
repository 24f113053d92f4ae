package dev.atoll.common.maps;

import dev.atoll.common.nbt.Tag;
import dev.atoll.common.nbt.Tag.CompoundTag;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;

/** A validated {@code .mcstructure}. Immutable. Positions count from its lowest corner. */
public final class Structure {
    /** In place of a palette index: structure void, which leaves whatever is there. */
    public static final int VOID = -1;

    public static final int MAX_FILE_BYTES = 48 << 20;
    public static final int MAX_BLOCKS = 1 << 22;
    public static final int MAX_HEIGHT = 384;
    public static final int MAX_WIDTH = 1024;

    /** @param version the game version that the states belong to, one byte a part; 0 if the file has none */
    public record BlockState(String name, CompoundTag states, int version) {
        /** By name, each as a Byte, an Integer or a String. */
        public SortedMap<String, Object> plainStates() {
            SortedMap<String, Object> plain = new TreeMap<>();
            states.entries().forEach((state, value) -> plain.put(state, plain(value)));
            return plain;
        }

        private static Object plain(Tag value) {
            if (value instanceof Tag.ByteTag flag) {
                return flag.value();
            }
            if (value instanceof Tag.IntTag number) {
                return number.value();
            }
            return value instanceof Tag.StringTag word ? word.value() : value.toString();
        }
    }

    /** @param data as saved, so its {@code Pos} is in the world that the structure came from */
    public record Entity(String identifier, double x, double y, double z, CompoundTag data) {}

    private final BlockPos size;
    private final List<BlockState> palette;
    private final int[][] layers;
    private final Map<BlockPos, CompoundTag> blockEntities;
    private final List<Entity> entities;

    Structure(
            BlockPos size,
            List<BlockState> palette,
            int[][] layers,
            Map<BlockPos, CompoundTag> blockEntities,
            List<Entity> entities) {
        this.size = size;
        this.palette = List.copyOf(palette);
        this.layers = layers;
        this.blockEntities = Collections.unmodifiableMap(blockEntities);
        this.entities = List.copyOf(entities);
    }

    public static Structure read(Content file) {
        return new StructureParser(file.name()).parse(file.read(MAX_FILE_BYTES));
    }

    public BlockPos size() {
        return size;
    }

    public List<BlockState> palette() {
        return palette;
    }

    /**
     * An index into the palette, or {@link #VOID}.
     *
     * @param layer 0 for the block itself, 1 for what shares its space, such as the water in a fence
     */
    public int blockAt(int layer, int x, int y, int z) {
        int row = Objects.checkIndex(x, size.x()) * size.y() + Objects.checkIndex(y, size.y());
        return layers[layer][row * size.z() + Objects.checkIndex(z, size.z())];
    }

    /** As saved: whoever pastes them must replace {@code x}, {@code y}, {@code z}, and a chest's pair. */
    public Map<BlockPos, CompoundTag> blockEntities() {
        return blockEntities;
    }

    public List<Entity> entities() {
        return entities;
    }
}
