package dev.atoll.coordinator.registry;

import dev.atoll.common.Refusal;
import dev.atoll.v1.Addon;
import dev.atoll.v1.BlockDefinition;
import dev.atoll.v1.EnchantmentDefinition;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;

/** Gives ids to the things of one new revision. What has ever had an id gets the same one again. */
final class Numbering {
    /**
     * The engines number other plugins' blocks upwards from 1000 or 10000. A block's item has the id 255 minus the
     * block's, which must fit 16 bits.
     */
    private static final int FIRST_BLOCK = 20_000;

    private static final int LAST_BLOCK = Short.MAX_VALUE;

    private final Map<String, Integer> known;
    private final Map<String, Integer> highest = new HashMap<>();
    private final Map<String, Integer> used = new TreeMap<>();

    Numbering(Map<String, Integer> known) {
        this.known = new HashMap<>(known);
    }

    /** Its blocks and enchantments must be sorted, so that the order of their files does not count. */
    Addon number(Addon addon) {
        Addon.Builder numbered = addon.toBuilder();
        for (BlockDefinition.Builder block : numbered.getBlocksBuilderList()) {
            block.setId(id("block ", block.getIdentifier(), FIRST_BLOCK, LAST_BLOCK));
        }
        for (EnchantmentDefinition.Builder enchantment : numbered.getEnchantmentsBuilderList()) {
            enchantment.setId(id("enchantment ", enchantment.getIdentifier(), 1, Integer.MAX_VALUE - 1));
        }
        return numbered.build();
    }

    /** The ids that were handed out, by subject. */
    Map<String, Integer> used() {
        return used;
    }

    private int id(String kind, String identifier, int first, int last) {
        highest.computeIfAbsent(
                kind,
                key -> known.entrySet().stream()
                        .filter(entry -> entry.getKey().startsWith(kind))
                        .mapToInt(Map.Entry::getValue)
                        .max()
                        .orElse(first - 1));
        Integer id = known.get(kind + identifier);
        if (id == null) {
            id = highest.merge(kind, 1, Integer::sum);
            if (id > last) {
                throw Refusal.refused("there is no id left for " + kind + identifier + ": all " + (last - first + 1)
                        + " have been given out, and ids are never reused");
            }
            known.put(kind + identifier, id);
        }
        used.put(kind + identifier, id);
        return id;
    }
}
