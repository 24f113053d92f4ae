package dev.atoll.coordinator.enchantments;

import static dev.atoll.v1.ItemKind.ITEM_KIND_ANY;
import static dev.atoll.v1.ItemKind.ITEM_KIND_AXE;
import static dev.atoll.v1.ItemKind.ITEM_KIND_BOOTS;
import static dev.atoll.v1.ItemKind.ITEM_KIND_CHESTPLATE;
import static dev.atoll.v1.ItemKind.ITEM_KIND_HELMET;
import static dev.atoll.v1.ItemKind.ITEM_KIND_HOE;
import static dev.atoll.v1.ItemKind.ITEM_KIND_LEGGINGS;
import static dev.atoll.v1.ItemKind.ITEM_KIND_PICKAXE;
import static dev.atoll.v1.ItemKind.ITEM_KIND_SHOVEL;

import dev.atoll.common.Names;
import dev.atoll.common.config.Section;
import dev.atoll.common.config.Value;
import dev.atoll.common.enchantments.Vanilla;
import dev.atoll.v1.EnchantmentDefinition;
import dev.atoll.v1.EnchantmentRarity;
import dev.atoll.v1.ItemKind;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Reads one definition. */
final class DefinitionReader {
    private static final int MAX_LEVEL = 255;
    private static final int MAX_TEXT = 100;
    private static final Pattern IDENTIFIER = Pattern.compile("[a-z0-9_][a-z0-9_.-]{0,63}:[a-z0-9][a-z0-9_.-]{0,63}");
    private static final Pattern UNKNOWN_PLACEHOLDER = Pattern.compile("\\{(?!name}|level})[^}]*}");
    private static final Map<String, List<ItemKind>> KINDS = kinds();

    private DefinitionReader() {}

    static EnchantmentDefinition read(Section section) {
        section.only("identifier", "name", "max-level", "rarity", "items", "incompatible", "lore", "effects");
        String identifier = identifier(section.require("identifier"));
        if (identifier.startsWith(Vanilla.NAMESPACE)) {
            throw section.require("identifier").error("the namespace 'minecraft' is reserved; use one of your own");
        }
        int levels = section.get("max-level")
                .map(value -> value.integer(1, MAX_LEVEL))
                .orElse(1);
        EnchantmentDefinition.Builder definition = EnchantmentDefinition.newBuilder()
                .setIdentifier(identifier)
                .setName(section.get("name").map(DefinitionReader::line).orElseGet(() -> nameFrom(identifier)))
                .setMaxLevel(levels)
                .setRarity(section.get("rarity")
                        .map(value -> Choices.pick(value, Choices.of(EnchantmentRarity.class)))
                        .orElse(EnchantmentRarity.ENCHANTMENT_RARITY_COMMON))
                .setLore(section.get("lore").map(DefinitionReader::lore).orElse(""));
        addItems(section.require("items"), definition);
        section.get("incompatible").ifPresent(value -> definition.addAllIncompatible(incompatible(value, identifier)));
        for (Value effect : section.get("effects").map(Value::list).orElse(List.of())) {
            definition.addEffects(new EffectReader(effect.section(), levels).read());
        }
        return definition.build();
    }

    private static String identifier(Value value) {
        String identifier = Names.key(value.text().strip());
        if (!IDENTIFIER.matcher(identifier).matches()) {
            throw value.error("'" + value.text() + "' is not an identifier such as mypack:auto_smelt: a namespace, ':'"
                    + " and a name, each of up to 64 letters, digits, '_', '-' and '.'");
        }
        return identifier;
    }

    private static String nameFrom(String identifier) {
        return Arrays.stream(identifier.substring(identifier.indexOf(':') + 1).split("[_.-]+"))
                .map(word -> word.substring(0, 1).toUpperCase(Locale.ROOT) + word.substring(1))
                .collect(Collectors.joining(" "));
    }

    private static String line(Value value) {
        // The client draws a combining accent as a character of its own.
        String text = Normalizer.normalize(value.text().strip(), Normalizer.Form.NFC);
        if (text.isEmpty() || text.length() > MAX_TEXT || text.chars().anyMatch(Character::isISOControl)) {
            throw value.error("expected one line of 1 to " + MAX_TEXT + " characters");
        }
        return text;
    }

    private static String lore(Value value) {
        String lore = line(value);
        UNKNOWN_PLACEHOLDER.matcher(lore).results().findFirst().ifPresent(found -> {
            throw value.error("there is no " + found.group() + "; lore can hold {name} and {level}");
        });
        return lore;
    }

    private static void addItems(Value items, EnchantmentDefinition.Builder definition) {
        Set<ItemKind> kinds = EnumSet.noneOf(ItemKind.class);
        Set<String> identifiers = new TreeSet<>();
        for (Value item : items.list()) {
            if (item.text().contains(":")) {
                identifiers.add(identifier(item));
            } else {
                kinds.addAll(Choices.pick(item, KINDS, ", or an item's identifier such as minecraft:stick"));
            }
        }
        if (kinds.isEmpty() && identifiers.isEmpty()) {
            throw items.error("name at least one kind of item, or 'any'");
        }
        if (kinds.contains(ITEM_KIND_ANY)) {
            definition.addItemKinds(ITEM_KIND_ANY);
        } else {
            definition.addAllItemKinds(kinds).addAllItemIdentifiers(identifiers);
        }
    }

    private static Set<String> incompatible(Value list, String own) {
        Set<String> others = new TreeSet<>();
        for (Value other : list.list()) {
            String text = Names.key(other.text().strip());
            if (text.equals(own)) {
                throw other.error("an enchantment cannot be incompatible with itself");
            }
            others.add(
                    text.contains(":") && !text.startsWith(Vanilla.NAMESPACE)
                            ? identifier(other)
                            : Vanilla.NAMESPACE
                                    + Choices.vanilla(
                                            other, Vanilla.ENCHANTMENTS, "; write a custom one with its namespace"));
        }
        return others;
    }

    private static Map<String, List<ItemKind>> kinds() {
        Map<String, List<ItemKind>> kinds = new LinkedHashMap<>();
        Choices.of(ItemKind.class).forEach((word, kind) -> kinds.put(word, List.of(kind)));
        kinds.put("digger", List.of(ITEM_KIND_AXE, ITEM_KIND_PICKAXE, ITEM_KIND_SHOVEL, ITEM_KIND_HOE));
        kinds.put("armor", List.of(ITEM_KIND_HELMET, ITEM_KIND_CHESTPLATE, ITEM_KIND_LEGGINGS, ITEM_KIND_BOOTS));
        kinds.put("armour", List.of(ITEM_KIND_HELMET, ITEM_KIND_CHESTPLATE, ITEM_KIND_LEGGINGS, ITEM_KIND_BOOTS));
        return kinds;
    }
}
