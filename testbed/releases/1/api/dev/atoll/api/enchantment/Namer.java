package dev.atoll.api.enchantment;

/** Words the line of lore that shows an enchantment. */
@FunctionalInterface
public interface Namer {
    /**
     * Returns the line, with any formatting codes.
     *
     * @param numeral the level in roman numerals; empty if the enchantment has only one level
     */
    String line(CustomEnchantment enchantment, int level, String numeral);
}
