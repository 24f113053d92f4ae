package dev.atoll.shard.mot;

import cn.nukkit.Server;
import cn.nukkit.block.custom.CustomBlockManager;
import cn.nukkit.item.Item;
import cn.nukkit.level.GlobalBlockPalette;
import dev.atoll.shard.engine.NbtText;
import dev.atoll.shard.engine.RegistryEngine;
import dev.atoll.v1.BlockDefinition;
import java.util.List;
import java.util.Map;

record MotRegistry(Server server) implements RegistryEngine {
    @Override
    public StartGame startGame() {
        // The engine never sets a rewind history.
        return new StartGame(
                GlobalBlockPalette.useHashedBlockNetworkIds(),
                server.serverAuthoritativeMovementMode,
                0,
                server.serverAuthoritativeBlockBreaking,
                server.serverAuthoritativeInventory);
    }

    @Override
    public List<Entry> customBlocks() {
        return CustomBlockManager.get().getBlockDefinitions().stream()
                .map(block -> new Entry(block.identifier(), block.nukkitId(), NbtText.of(block.nbt())))
                .toList();
    }

    @Override
    public List<Entry> customItems() {
        // The engine writes a running number into each definition at the login of an older client.
        return Item.getCustomItemDefinition().values().stream()
                .map(item -> new Entry(
                        item.identifier(),
                        item.getRuntimeId(),
                        NbtText.of(item.getNbt().copy().remove("minecraft:identifier"))))
                .toList();
    }

    @Override
    public void register(List<BlockDefinition> blocks) {
        blocks.forEach(MotBlock::register);
    }

    @Override
    public Map<String, List<String>> missingPalettes() {
        return MotPalettes.missing(server);
    }
}
