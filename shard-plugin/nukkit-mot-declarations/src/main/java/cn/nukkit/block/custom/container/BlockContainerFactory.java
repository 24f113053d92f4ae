package cn.nukkit.block.custom.container;

public interface BlockContainerFactory {
    BlockContainer create(int data);
}
