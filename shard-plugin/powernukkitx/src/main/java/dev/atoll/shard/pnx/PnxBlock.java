package dev.atoll.shard.pnx;

import cn.nukkit.block.customblock.CustomBlock;
import cn.nukkit.block.customblock.CustomBlockDefinition;
import cn.nukkit.blockproperty.ArrayBlockProperty;
import cn.nukkit.blockproperty.BlockProperties;
import cn.nukkit.blockproperty.BlockProperty;
import cn.nukkit.blockproperty.BooleanBlockProperty;
import cn.nukkit.blockproperty.IntBlockProperty;
import dev.atoll.common.registry.StateSpace;
import dev.atoll.shard.blocks.AddonBlock;
import dev.atoll.shard.blocks.BlockType;
import dev.atoll.shard.blocks.ClientNbt;
import dev.atoll.v1.BlockDefinition;
import dev.atoll.v1.BlockState;
import java.io.Serializable;
import java.util.List;
import java.util.stream.IntStream;

/** The engine clones one of these for each custom block, so a single class serves them all. */
final class PnxBlock extends AddonBlock implements CustomBlock {
    private final BlockProperties properties;
    private final CustomBlockDefinition described;

    private PnxBlock(BlockDefinition definition, StateSpace stored) {
        super(new BlockType(definition, stored));
        properties = new BlockProperties(
                stored.states().stream().map(PnxBlock::property).toArray(BlockProperty<?>[]::new));
        described = new CustomBlockDefinition(definition.getIdentifier(), ClientNbt.forOldVersions(definition));
    }

    /** The engine numbers a block's states with the last one changing fastest, and a client with the first. */
    static PnxBlock of(BlockDefinition definition) {
        return new PnxBlock(definition, new StateSpace(definition.getStatesList()).reversed());
    }

    @Override
    public BlockProperties getProperties() {
        return properties;
    }

    @Override
    public String getNamespaceId() {
        return definition().getIdentifier();
    }

    @Override
    public CustomBlockDefinition getDefinition() {
        return described;
    }

    @Override
    public int getLightFilter() {
        return behaviour().getLightDampening();
    }

    @Override
    public boolean shouldBeRegisteredInCreative() {
        return definition().getInCreativeMenu();
    }

    /** The engine's booleans and integers only count upwards. Clients go by position, so text serves for the rest. */
    private static BlockProperty<?> property(BlockState state) {
        String name = state.getName();
        List<Serializable> values = StateSpace.typed(state);
        if (values.equals(List.of(false, true))) {
            return new BooleanBlockProperty(name, false);
        }
        if (values.size() > 1 && values.get(0) instanceof Integer min) {
            int max = min + values.size() - 1;
            if (values.equals(IntStream.rangeClosed(min, max).boxed().toList())) {
                return new IntBlockProperty(name, false, max, min, StateSpace.bits(state));
            }
        }
        String[] texts = state.getValuesList().toArray(String[]::new);
        return new ArrayBlockProperty<>(name, false, texts, StateSpace.bits(state), name, false, texts);
    }
}
