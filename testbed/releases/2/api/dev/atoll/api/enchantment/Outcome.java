package dev.atoll.api.enchantment;

import cn.nukkit.item.Item;

/** What came of enchanting or combining. */
public sealed interface Outcome {
    /**
     * It worked.
     *
     * @param item the enchanted copy
     * @param cost the experience levels that an anvil would ask, yours to charge; 0 unless items were combined
     */
    record Enchanted(Item item, int cost) implements Outcome {}

    /**
     * An enchantment excludes one that the item has.
     *
     * @param enchantment the identifier of the one that was to be added
     * @param conflict the identifier of the one in its way, such as {@code minecraft:silk_touch}
     */
    record Incompatible(String enchantment, String conflict) implements Outcome {}

    /** Any other reason for which nothing was done. */
    enum Refused implements Outcome {
        /** The enchantment has no such level. */
        BAD_LEVEL,
        /** The enchantment does not go on this item, or the two items cannot be combined. */
        WRONG_ITEM,
        /** The sacrifice would raise no level. */
        NOTHING_TO_GAIN,
        /** The sacrifice has an enchantment that this shard does not know, and that would be lost. */
        UNKNOWN_ENCHANTMENT
    }
}
