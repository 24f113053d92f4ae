package dev.atoll.shard.enchantments;

import dev.atoll.api.enchantment.CustomEnchantment;
import dev.atoll.api.enchantment.CustomEnchantment.Rarity;
import dev.atoll.common.Names;
import dev.atoll.common.enchantments.Vanilla;
import dev.atoll.v1.EnchantmentDefinition;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** The enchantments that this shard knows, and which exclude which. */
final class Definitions {
    private final Map<String, EnchantmentDefinition> byIdentifier = new TreeMap<>();

    Definitions(List<EnchantmentDefinition> definitions) {
        definitions.forEach(definition -> byIdentifier.put(definition.getIdentifier(), definition));
    }

    List<EnchantmentDefinition> all() {
        return List.copyOf(byIdentifier.values());
    }

    Optional<EnchantmentDefinition> get(String identifier) {
        return Optional.ofNullable(byIdentifier.get(identifier));
    }

    EnchantmentDefinition require(CustomEnchantment enchantment) {
        return get(enchantment.identifier())
                .orElseThrow(() -> new IllegalArgumentException(enchantment.identifier() + " is not in the registry"));
    }

    /** All that a person may mean by this. An identifier means only itself. */
    List<EnchantmentDefinition> matching(String typed) {
        String wanted = plain(typed);
        return get(Names.key(typed.strip()))
                .map(List::of)
                .orElseGet(() -> byIdentifier.values().stream()
                        .filter(definition -> wanted.equals(plain(definition.getName()))
                                || wanted.equals(
                                        plain(definition.getIdentifier().replaceFirst(".*:", "")))
                                || wanted.equals(String.valueOf(definition.getId())))
                        .toList());
    }

    /** The first of those present that excludes the identifier or is excluded by it. Any of them may be vanilla. */
    Optional<String> conflict(String identifier, Collection<String> present) {
        return present.stream()
                .filter(other -> excludes(identifier, other) || excludes(other, identifier))
                .findFirst();
    }

    /** What to call any enchantment in a message. */
    String nameOf(String identifier) {
        if (identifier.startsWith(Vanilla.NAMESPACE)) {
            return identifier.substring(Vanilla.NAMESPACE.length()).replace('_', ' ');
        }
        return get(identifier).map(EnchantmentDefinition::getName).orElse(identifier);
    }

    /** As {@link #nameOf}, with the level. */
    String label(String identifier, int level) {
        String numeral = get(identifier)
                .map(definition -> Lore.numeral(definition, level))
                .orElseGet(() -> Lore.roman(level));
        return (nameOf(identifier) + " " + numeral).strip();
    }

    static boolean hasLevel(EnchantmentDefinition definition, int level) {
        return level >= 1 && level <= definition.getMaxLevel();
    }

    static CustomEnchantment view(EnchantmentDefinition definition) {
        Rarity rarity = switch (definition.getRarity()) {
            case ENCHANTMENT_RARITY_UNCOMMON -> Rarity.UNCOMMON;
            case ENCHANTMENT_RARITY_RARE -> Rarity.RARE;
            case ENCHANTMENT_RARITY_VERY_RARE -> Rarity.VERY_RARE;
            default -> Rarity.COMMON;
        };
        return new CustomEnchantment(
                definition.getIdentifier(), definition.getId(), definition.getName(), definition.getMaxLevel(), rarity);
    }

    private boolean excludes(String identifier, String other) {
        return get(identifier)
                .filter(definition -> definition.getIncompatibleList().contains(other))
                .isPresent();
    }

    private static String plain(String name) {
        return Names.key(name.replaceAll("§.", "").strip()).replaceAll("[- ]", "_");
    }
}
