package dev.atoll.shard.pnx;

import cn.nukkit.Server;
import cn.nukkit.block.Block;
import cn.nukkit.item.Item;
import dev.atoll.shard.engine.NbtText;
import dev.atoll.shard.engine.RegistryEngine;
import dev.atoll.v1.BlockDefinition;
import java.util.List;
import java.util.Map;

record PnxRegistry(Server server) implements RegistryEngine {
    @Override
    public StartGame startGame() {
        // The other three are constants of its StartGame packet, and block breaking follows the movement mode.
        int movement = server.getServerAuthoritativeMovement();
        return new StartGame(false, movement, 0, movement > 0, false);
    }

    @Override
    public List<Entry> customBlocks() {
        return Block.getCustomBlockDefinitionList().stream()
                .map(block -> new Entry(
                        block.identifier(),
                        Block.CUSTOM_BLOCK_ID_MAP.getOrDefault(block.identifier(), 0),
                        NbtText.of(block.nbt())))
                .toList();
    }

    @Override
    public List<Entry> customItems() {
        // The engine writes a running number into each definition at every login.
        return Item.getCustomItemDefinition().values().stream()
                .map(item -> new Entry(
                        item.identifier(),
                        item.getRuntimeId(),
                        NbtText.of(item.nbt().copy().remove("minecraft:identifier"))))
                .toList();
    }

    @Override
    public void register(List<BlockDefinition> blocks) {
        if (!server.isEnableExperimentMode()) {
            throw new IllegalStateException("enable-experiment-mode is off in server.properties");
        }
        PnxCustomBlocks.register(blocks);
    }

    /** It speaks one game version, whose palette it carries. */
    @Override
    public Map<String, List<String>> missingPalettes() {
        return Map.of();
    }
}
