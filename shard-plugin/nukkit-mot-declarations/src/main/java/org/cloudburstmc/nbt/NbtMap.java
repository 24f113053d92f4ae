package org.cloudburstmc.nbt;

import java.util.Map;

public class NbtMap {
    public static native NbtMap fromMap(Map<String, Object> entries);
}
