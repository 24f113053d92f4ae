package dev.atoll.shard.enchantments;

import dev.atoll.v1.EnchantmentDefinition;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;

/** The lines that show enchantments on an item. */
final class Lore {
    /** Without it the client shows lore in purple italics. */
    static final String RESET = "§r";

    private static final String AS_VANILLA = "§7{name} {level}";
    private static final List<String> SYMBOLS = List.of("C", "XC", "L", "XL", "X", "IX", "V", "IV", "I");
    private static final List<Integer> VALUES = List.of(100, 90, 50, 40, 10, 9, 5, 4, 1);
    private static final int HIGHEST_NUMERAL = 399;

    private Lore() {}

    static String line(EnchantmentDefinition definition, int level) {
        String numeral = numeral(definition, level);
        String format = definition.getLore().isEmpty() ? AS_VANILLA : definition.getLore();
        String levelled = numeral.isEmpty() ? format.replaceAll(" ?\\{level}", "") : format.replace("{level}", numeral);
        return RESET + levelled.replace("{name}", definition.getName());
    }

    static String numeral(EnchantmentDefinition definition, int level) {
        return definition.getMaxLevel() == 1 ? "" : roman(level);
    }

    static String roman(int number) {
        if (number > HIGHEST_NUMERAL) {
            return String.valueOf(number);
        }
        StringBuilder numeral = new StringBuilder();
        int left = number;
        for (int i = 0; i < VALUES.size(); i++) {
            numeral.append(SYMBOLS.get(i).repeat(left / VALUES.get(i)));
            left %= VALUES.get(i);
        }
        return numeral.toString();
    }

    /** Puts our lines first, and takes out one copy of each that we wrote before. All other lines stay in order. */
    static List<String> replace(List<String> lore, Collection<String> before, Collection<String> after) {
        List<String> lines = new ArrayList<>(lore);
        before.forEach(lines::remove);
        lines.addAll(0, after);
        return lines;
    }
}
