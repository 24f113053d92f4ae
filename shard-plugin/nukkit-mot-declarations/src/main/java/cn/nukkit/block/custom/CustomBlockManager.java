package cn.nukkit.block.custom;

import java.util.Collection;

@SuppressWarnings("checkstyle:TypeName")
public class CustomBlockManager {
    public static native CustomBlockManager get();

    public native Collection<CustomBlockDefinition> getBlockDefinitions();
}
