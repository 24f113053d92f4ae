package dev.atoll.shard.pnx;

import cn.nukkit.block.Block;
import cn.nukkit.block.customblock.CustomBlock;
import cn.nukkit.block.customblock.CustomBlockDefinition;
import cn.nukkit.blockstate.BlockStateRegistry;
import cn.nukkit.item.Item;
import cn.nukkit.item.RuntimeItems;
import cn.nukkit.utils.OK;
import dev.atoll.v1.BlockDefinition;
import java.lang.reflect.Field;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/**
 * Registers blocks under ids of our choosing. The engine's own way numbers them from 1000 in the order of their names'
 * hashes, and is closed before STARTUP plugins are enabled, so this takes its steps again for ours.
 */
final class PnxCustomBlocks {
    private static final int OPAQUE = 15;

    private PnxCustomBlocks() {}

    static void register(List<BlockDefinition> definitions) {
        List<CustomBlock> blocks =
                definitions.stream().<CustomBlock>map(PnxBlock::of).toList();
        List<CustomBlockDefinition> toldToClients = definitionsToldToClients();
        Map<Integer, CustomBlock> byId = blocksById();
        int known = Block.lightFilter.length;
        int highest = blocks.stream().mapToInt(CustomBlock::getId).max().orElse(0);
        Block.lightFilter = Arrays.copyOf(Block.lightFilter, Math.max(known, highest + 1));
        Arrays.fill(Block.lightFilter, known, Block.lightFilter.length, OPAQUE);
        for (CustomBlock block : blocks) {
            Block.CUSTOM_BLOCK_ID_MAP.put(block.getNamespaceId(), block.getId());
            byId.put(block.getId(), block);
            Block.lightFilter[block.getId()] = Math.max(1, block.getLightFilter());
            toldToClients.add(block.getDefinition());
        }
        // It builds the palette anew, so it needs other plugins' blocks as well.
        OK<?> palette = BlockStateRegistry.registerCustomBlockState(List.copyOf(byId.values()));
        if (!palette.ok()) {
            throw new IllegalStateException("the palette could not be built", palette.getError());
        }
        RuntimeItems.getRuntimeMapping().registerCustomBlock(blocks);
        blocks.stream()
                .filter(CustomBlock::shouldBeRegisteredInCreative)
                .forEach(block -> Item.addCreativeItem(block.toItem()));
    }

    @SuppressWarnings("unchecked") // As the engine declares it.
    private static List<CustomBlockDefinition> definitionsToldToClients() {
        return (List<CustomBlockDefinition>) table("CUSTOM_BLOCK_DEFINITIONS");
    }

    /** It is public, but its type is from a library that plugins are not compiled against. */
    @SuppressWarnings("unchecked")
    private static Map<Integer, CustomBlock> blocksById() {
        return (Map<Integer, CustomBlock>) table("ID_TO_CUSTOM_BLOCK");
    }

    private static Object table(String name) {
        try {
            Field field = Block.class.getDeclaredField(name);
            field.setAccessible(true);
            return field.get(null);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("this version of PowerNukkitX keeps its custom blocks elsewhere", e);
        }
    }
}
