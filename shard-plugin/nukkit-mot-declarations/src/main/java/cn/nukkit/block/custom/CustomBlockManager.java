package cn.nukkit.block.custom;

import cn.nukkit.block.custom.container.BlockContainerFactory;
import cn.nukkit.block.custom.properties.BlockProperties;
import java.util.Collection;

@SuppressWarnings("checkstyle:TypeName")
public class CustomBlockManager {
    public static native CustomBlockManager get();

    public native Collection<CustomBlockDefinition> getBlockDefinitions();

    public native void registerCustomBlock(
            String identifier,
            int id,
            BlockProperties properties,
            CustomBlockDefinition definition,
            BlockContainerFactory factory);
}
