package dev.atoll.shard.mot;

import cn.nukkit.block.custom.CustomBlockDefinition;
import cn.nukkit.block.custom.CustomBlockManager;
import cn.nukkit.block.custom.container.BlockStorageContainer;
import cn.nukkit.block.custom.properties.BlockProperties;
import cn.nukkit.block.custom.properties.BlockProperty;
import cn.nukkit.block.custom.properties.EnumBlockProperty;
import dev.atoll.common.registry.StateSpace;
import dev.atoll.shard.blocks.AddonBlock;
import dev.atoll.shard.blocks.BlockType;
import dev.atoll.shard.blocks.ClientNbt;
import dev.atoll.v1.BlockDefinition;
import dev.atoll.v1.BlockState;
import java.io.Serializable;

final class MotBlock extends AddonBlock implements BlockStorageContainer {
    private final BlockProperties properties;

    private MotBlock(BlockType type, BlockProperties properties, int data) {
        super(type);
        this.properties = properties;
        setDamage(data);
    }

    static void register(BlockDefinition block) {
        BlockType type = new BlockType(block, new StateSpace(block.getStatesList()));
        BlockProperties properties = new BlockProperties(
                block.getStatesList().stream().map(Listed::new).toArray(BlockProperty<?>[]::new));
        CustomBlockDefinition described = new CustomBlockDefinition(
                block.getIdentifier(),
                ClientNbt.forAnyVersion(block),
                block.getId(),
                MotBlock.class,
                block.getInCreativeMenu());
        CustomBlockManager.get()
                .registerCustomBlock(
                        block.getIdentifier(),
                        block.getId(),
                        properties,
                        described,
                        data -> new MotBlock(type, properties, data));
    }

    @Override
    public String getIdentifier() {
        return definition().getIdentifier();
    }

    @Override
    public int getNukkitId() {
        return getId();
    }

    @Override
    public int getStorage() {
        return getDamage();
    }

    @Override
    public void setStorage(int data) {
        setDamage(data);
    }

    @Override
    public BlockProperties getBlockProperties() {
        return properties;
    }

    /**
     * Any list of values, stored and hashed as their own type. The engine's boolean and integer properties only count
     * upwards, and the latter fails to register unless it includes 0.
     */
    private static final class Listed extends EnumBlockProperty<String> {
        private static final long serialVersionUID = 1L;

        private final Serializable[] values;

        Listed(BlockState state) {
            super(state.getName(), false, texts(state), StateSpace.bits(state), state.getName(), false, texts(state));
            values = StateSpace.typed(state).toArray(Serializable[]::new);
        }

        @Override
        public Serializable getPersistenceValueForMeta(int meta) {
            return values[meta];
        }

        private static String[] texts(BlockState state) {
            return state.getValuesList().toArray(String[]::new);
        }
    }
}
