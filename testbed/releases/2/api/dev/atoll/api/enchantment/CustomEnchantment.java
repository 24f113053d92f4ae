package dev.atoll.api.enchantment;

/**
 * An enchantment, as {@link Enchantments#find} returns it.
 *
 * @param identifier such as {@code example:auto_smelt}
 * @param id the same on every shard, and never given to another enchantment
 * @param name what players read
 * @param maxLevel levels run from 1 to this
 * @param rarity the rarer, the more it costs to combine
 */
public record CustomEnchantment(String identifier, int id, String name, int maxLevel, Rarity rarity) {
    /** The game's four rarities. */
    public enum Rarity {
        COMMON,
        UNCOMMON,
        RARE,
        VERY_RARE
    }
}
