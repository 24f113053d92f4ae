package cn.nukkit.block.custom.container;

public interface BlockContainer {
    String getIdentifier();

    int getNukkitId();
}
