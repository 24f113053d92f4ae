package cn.nukkit.block.custom.properties;

import java.io.Serializable;

public class EnumBlockProperty<E extends Serializable> extends BlockProperty<E> {
    public EnumBlockProperty(
            String name,
            boolean exported,
            E[] values,
            int bits,
            String storedName,
            boolean ordinal,
            String[] storedValues) {}

    public native Serializable getPersistenceValueForMeta(int meta);
}
