package dev.atoll.common.maps;

import dev.atoll.common.Refusal;
import dev.atoll.common.maps.Structure.BlockState;
import dev.atoll.common.maps.Structure.Entity;
import dev.atoll.common.nbt.NbtReader;
import dev.atoll.common.nbt.Tag;
import dev.atoll.common.nbt.Tag.CompoundTag;
import dev.atoll.common.nbt.Tag.FloatTag;
import dev.atoll.common.nbt.Tag.IntTag;
import dev.atoll.common.nbt.Tag.ListTag;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Checks the NBT of a {@code .mcstructure}, so that pasting it cannot run into a missing or impossible value. */
final class StructureParser {
    private final String name;

    StructureParser(String name) {
        this.name = name;
    }

    Structure parse(byte[] bytes) {
        if (LevelDat.isGzip(bytes)) {
            throw refuse("is compressed, as Java Edition structures are; export a .mcstructure from Bedrock Edition");
        }
        CompoundTag root = NbtReader.read(name, bytes, ByteOrder.LITTLE_ENDIAN);
        int version = root.integer("format_version").orElseThrow(() -> missing("format_version"));
        if (version != 1) {
            throw refuse("has format_version " + version + ", and only 1 is known");
        }
        BlockPos size = size(root);
        CompoundTag body = root.compound("structure").orElseThrow(() -> missing("structure"));
        // A structure saved without its blocks has no palette.
        CompoundTag blocks = body.compound("palette")
                .flatMap(palettes -> palettes.compound("default"))
                .orElse(CompoundTag.EMPTY);
        List<BlockState> palette = palette(blocks);
        return new Structure(
                size, palette, layers(body, size, palette.size()), blockEntities(blocks, size), entities(root, body));
    }

    private BlockPos size(CompoundTag root) {
        BlockPos size = position(root, "size");
        String stated = "is " + size.x() + " x " + size.y() + " x " + size.z() + " blocks; ";
        if (size.x() < 1 || size.y() < 1 || size.z() < 1) {
            throw refuse(stated + "no side can be less than 1");
        }
        if (Math.max(size.x(), size.z()) > Structure.MAX_WIDTH
                || size.y() > Structure.MAX_HEIGHT
                || volume(size) > Structure.MAX_BLOCKS) {
            throw refuse(stated + "the limits are " + Structure.MAX_WIDTH + " wide, " + Structure.MAX_HEIGHT
                    + " high and " + Structure.MAX_BLOCKS + " in all");
        }
        return size;
    }

    private List<BlockState> palette(CompoundTag blocks) {
        List<BlockState> palette = new ArrayList<>();
        for (CompoundTag entry : compounds(blocks, "block_palette")) {
            String where = "block_palette[" + palette.size() + "]";
            palette.add(new BlockState(
                    entry.string("name").filter(id -> !id.isBlank()).orElseThrow(() -> missing(where + ".name")),
                    optionalCompound(entry, "states"),
                    entry.integer("version").orElse(0)));
        }
        return palette;
    }

    private int[][] layers(CompoundTag body, BlockPos size, int paletteSize) {
        List<Tag> saved = body.list("block_indices")
                .filter(lists -> lists.size() == 1 || lists.size() == 2)
                .orElseThrow(() -> missing("block_indices"));
        int[][] layers = new int[2][volume(size)];
        Arrays.fill(layers[1], Structure.VOID);
        for (int layer = 0; layer < saved.size(); layer++) {
            if (!(saved.get(layer) instanceof ListTag list) || list.elementType() != Tag.Type.INT) {
                throw missing("block_indices[" + layer + "]");
            }
            if (list.values().size() != volume(size)) {
                throw refuse("layer " + layer + " has " + list.values().size() + " blocks, but the size calls for "
                        + volume(size));
            }
            for (int i = 0; i < layers[layer].length; i++) {
                int index = ((IntTag) list.values().get(i)).value();
                if (index < Structure.VOID || index >= paletteSize) {
                    throw refuse("block " + i + " of layer " + layer + " is entry " + index + " of a palette of "
                            + paletteSize);
                }
                layers[layer][i] = index;
            }
        }
        return layers;
    }

    private Map<BlockPos, CompoundTag> blockEntities(CompoundTag blocks, BlockPos size) {
        Map<BlockPos, CompoundTag> found = new LinkedHashMap<>();
        CompoundTag byIndex = optionalCompound(blocks, "block_position_data");
        for (String key : byIndex.entries().keySet()) {
            int index = key.matches("[0-9]{1,9}") ? Integer.parseInt(key) : -1;
            if (index < 0 || index >= volume(size)) {
                throw refuse("block_position_data has '" + key + "', which is no block of the structure");
            }
            // An entry may hold only pending ticks.
            CompoundTag data = optionalCompound(optionalCompound(byIndex, key), "block_entity_data");
            if (!data.entries().isEmpty()) {
                int row = index / size.z();
                found.put(new BlockPos(row / size.y(), row % size.y(), index % size.z()), data);
            }
        }
        return found;
    }

    private List<Entity> entities(CompoundTag root, CompoundTag body) {
        List<Entity> entities = new ArrayList<>();
        for (CompoundTag entity : compounds(body, "entities")) {
            String where = "entities[" + entities.size() + "]";
            BlockPos origin = position(root, "structure_world_origin");
            double[] at = entity.list("Pos").orElse(List.of()).stream()
                    .limit(4)
                    .mapToDouble(tag -> tag instanceof FloatTag number ? number.value() : Double.NaN)
                    .toArray();
            if (at.length != 3 || !Arrays.stream(at).allMatch(Double::isFinite)) {
                throw missing(where + ".Pos");
            }
            String identifier = entity.string("identifier").orElseThrow(() -> missing(where + ".identifier"));
            entities.add(new Entity(identifier, at[0] - origin.x(), at[1] - origin.y(), at[2] - origin.z(), entity));
        }
        return entities;
    }

    private BlockPos position(CompoundTag parent, String key) {
        List<Tag> parts = parent.list(key).orElse(List.of());
        if (parts.size() == 3
                && parts.get(0) instanceof IntTag x
                && parts.get(1) instanceof IntTag y
                && parts.get(2) instanceof IntTag z) {
            return new BlockPos(x.value(), y.value(), z.value());
        }
        throw missing(key);
    }

    private CompoundTag optionalCompound(CompoundTag parent, String key) {
        if (parent.entries().getOrDefault(key, CompoundTag.EMPTY) instanceof CompoundTag compound) {
            return compound;
        }
        throw missing(key);
    }

    private List<CompoundTag> compounds(CompoundTag parent, String key) {
        if (parent.entries().getOrDefault(key, ListTag.of()) instanceof ListTag list
                && (list.values().isEmpty() || list.elementType() == Tag.Type.COMPOUND)) {
            return list.values().stream().map(CompoundTag.class::cast).toList();
        }
        throw missing(key);
    }

    private static int volume(BlockPos size) {
        return size.x() * size.y() * size.z();
    }

    private Refusal missing(String field) {
        return refuse("is not a valid structure: " + field + " is missing or malformed");
    }

    private Refusal refuse(String cause) {
        return Refusal.badInput(name + ": " + cause);
    }
}
