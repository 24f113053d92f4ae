package dev.atoll.shard.blocks;

import cn.nukkit.nbt.NBTIO;
import cn.nukkit.nbt.tag.CompoundTag;
import dev.atoll.common.Refusal;
import dev.atoll.v1.BlockDefinition;
import java.io.IOException;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** A block's definition for clients, in the form that each engine's own builder gives one. */
public final class ClientNbt {
    private static final String COMPONENTS = "components";
    private static final String GEOMETRY = "minecraft:geometry";
    private static final String UNIT_CUBE = "minecraft:unit_cube";

    private ClientNbt() {}

    /** For clients of any version: those before 1.20.60 know a full block only as a unit cube. */
    public static CompoundTag forAnyVersion(BlockDefinition block) {
        CompoundTag nbt = read(block, components -> components.putCompound(UNIT_CUBE, new CompoundTag()));
        return nbt.putCompound("vanilla_block_data", new CompoundTag().putInt("block_id", block.getId()));
    }

    /** For clients before 1.20.60 alone. */
    public static CompoundTag forOldVersions(BlockDefinition block) {
        return read(block, components -> components.remove(GEOMETRY).putCompound(UNIT_CUBE, new CompoundTag()));
    }

    private static CompoundTag read(BlockDefinition block, Consumer<CompoundTag> onFullBlock) {
        CompoundTag nbt;
        try {
            nbt = NBTIO.read(block.getClientNbt().toByteArray(), ByteOrder.LITTLE_ENDIAN);
        } catch (IOException e) {
            throw Refusal.failed("the definition of " + block.getIdentifier() + " is damaged: " + e);
        }
        List<CompoundTag> holders = new ArrayList<>(List.of(nbt));
        if (nbt.contains("permutations")) {
            holders.addAll(nbt.getList("permutations", CompoundTag.class).getAll());
        }
        holders.stream()
                .map(holder -> holder.getCompound(COMPONENTS))
                .filter(components -> components
                        .getCompound(GEOMETRY)
                        .getString("identifier")
                        .equals("minecraft:geometry.full_block"))
                .forEach(onFullBlock);
        return nbt;
    }
}
