package cn.nukkit.block.custom.properties;

public class BlockProperties {
    public BlockProperties(BlockProperty<?>... properties) {}
}
