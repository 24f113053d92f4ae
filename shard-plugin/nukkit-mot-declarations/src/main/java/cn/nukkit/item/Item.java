package cn.nukkit.item;

import cn.nukkit.item.customitem.CustomItemDefinition;
import java.util.HashMap;

public class Item {
    public static native HashMap<String, CustomItemDefinition> getCustomItemDefinition();
}
