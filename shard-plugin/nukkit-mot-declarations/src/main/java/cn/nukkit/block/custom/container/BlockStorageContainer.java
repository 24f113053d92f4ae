package cn.nukkit.block.custom.container;

import cn.nukkit.block.custom.properties.BlockProperties;

public interface BlockStorageContainer extends BlockContainer {
    int getStorage();

    void setStorage(int data);

    BlockProperties getBlockProperties();
}
