package dev.atoll.api.enchantment;

import cn.nukkit.Player;
import cn.nukkit.inventory.PlayerInventory;
import cn.nukkit.item.Item;
import cn.nukkit.item.ItemID;
import java.util.List;
import java.util.function.Function;

/** Some of a player's items, whose enchantments are active for as long as the items are there. */
public final class LastingTrigger {
    /** The item in the main hand, unless it is armour. */
    public static final LastingTrigger HOLD = new LastingTrigger("hold", player -> {
        PlayerInventory inventory = player.getInventory();
        Item held = inventory.getUnclonedItem(inventory.getHeldItemIndex());
        return held.isArmor() || held.getId() == ItemID.ELYTRA ? List.of() : List.of(held);
    });

    /** The four pieces of armour. */
    public static final LastingTrigger EQUIP = new LastingTrigger("equip", player -> {
        PlayerInventory inventory = player.getInventory();
        int helmet = inventory.getSize();
        return List.of(
                inventory.getUnclonedItem(helmet),
                inventory.getUnclonedItem(helmet + 1),
                inventory.getUnclonedItem(helmet + 2),
                inventory.getUnclonedItem(helmet + 3));
    });

    private final String name;
    private final Function<Player, List<Item>> items;

    /**
     * A trigger of your own, such as the off hand. It is equal only to itself; the name is for logs.
     *
     * @param items asked about each player on every tick while the trigger has a behaviour, so keep it cheap
     */
    public LastingTrigger(String name, Function<Player, List<Item>> items) {
        this.name = name;
        this.items = items;
    }

    /** The items that count now. They may be the inventory's own, and must not be changed. */
    public List<Item> items(Player player) {
        return items.apply(player);
    }

    @Override
    public String toString() {
        return name;
    }
}
