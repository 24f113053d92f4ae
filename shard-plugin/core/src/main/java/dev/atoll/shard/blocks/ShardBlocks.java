package dev.atoll.shard.blocks;

import cn.nukkit.block.Block;
import dev.atoll.api.Blocks;
import dev.atoll.v1.BlockDefinition;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** The registry's blocks, for plugins. */
public final class ShardBlocks implements Blocks {
    private final Map<String, BlockDefinition> byIdentifier = new TreeMap<>();

    /** @param blocks those that the engine has taken */
    public ShardBlocks(List<BlockDefinition> blocks) {
        blocks.forEach(block -> byIdentifier.put(block.getIdentifier(), block));
    }

    @Override
    public List<String> all() {
        return List.copyOf(byIdentifier.keySet());
    }

    @Override
    public Optional<Block> create(String identifier) {
        return create(identifier, Map.of());
    }

    @Override
    public Optional<Block> create(String identifier, Map<String, String> states) {
        BlockDefinition definition = byIdentifier.get(identifier);
        if (definition == null || !(Block.get(definition.getId()) instanceof AddonBlock block)) {
            return Optional.empty();
        }
        states.forEach((name, value) -> {
            if (definition.getStatesList().stream()
                    .noneMatch(state -> state.getName().equals(name)
                            && state.getValuesList().contains(value))) {
                throw new IllegalArgumentException(identifier + " has no state " + name + "=" + value);
            }
        });
        block.setStates(states);
        return Optional.of(block);
    }

    @Override
    public Optional<String> identify(Block block) {
        return block instanceof AddonBlock custom
                ? Optional.of(custom.definition().getIdentifier())
                : Optional.empty();
    }
}
