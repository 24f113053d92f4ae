package dev.atoll.coordinator.enchantments;

import dev.atoll.common.Words;
import dev.atoll.v1.EnchantmentDefinition;
import dev.atoll.v1.ItemKind;
import java.util.ArrayList;
import java.util.List;

/** Tells a change that only alters how an enchantment looks or acts from one that stored items may no longer fit. */
public final class Reshaping {
    private Reshaping() {}

    /** Each way in which an item that was valid before may not be after. Empty if the change is safe. */
    public static List<String> between(EnchantmentDefinition before, EnchantmentDefinition after) {
        List<String> reasons = new ArrayList<>();
        if (after.getMaxLevel() < before.getMaxLevel()) {
            reasons.add("its highest level falls from " + before.getMaxLevel() + " to " + after.getMaxLevel());
        }
        if (!after.getItemKindsList().contains(ItemKind.ITEM_KIND_ANY)) {
            List<String> lost = items(before);
            lost.removeAll(items(after));
            if (!lost.isEmpty()) {
                reasons.add("it no longer goes on " + String.join(", ", lost));
            }
        }
        List<String> excluded = new ArrayList<>(after.getIncompatibleList());
        excluded.removeAll(before.getIncompatibleList());
        if (!excluded.isEmpty()) {
            reasons.add("it becomes incompatible with " + String.join(", ", excluded));
        }
        return reasons;
    }

    private static List<String> items(EnchantmentDefinition definition) {
        List<String> items = new ArrayList<>();
        definition
                .getItemKindsList()
                .forEach(kind -> items.add(kind == ItemKind.ITEM_KIND_ANY ? "any item" : Words.of(kind)));
        items.addAll(definition.getItemIdentifiersList());
        return items;
    }
}
