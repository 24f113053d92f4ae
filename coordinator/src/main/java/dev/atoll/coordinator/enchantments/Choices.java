package dev.atoll.coordinator.enchantments;

import dev.atoll.common.Names;
import dev.atoll.common.Words;
import dev.atoll.common.config.Value;
import dev.atoll.common.enchantments.Vanilla;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;

/** Reads one word of a fixed set, in any letter case and with a space, {@code -} or {@code _} between its parts. */
final class Choices {
    private Choices() {}

    /** The constants of one of the protocol's enumerations that stand for something, as YAML spells them. */
    static <E extends Enum<E>> Map<String, E> of(Class<E> type) {
        Map<String, E> choices = new LinkedHashMap<>();
        Words.choices(type).values().forEach(constant -> choices.put(spelling(constant), constant));
        return choices;
    }

    static String spelling(Enum<?> constant) {
        return Words.of(constant).replace('_', '-');
    }

    static <T> T pick(Value value, Map<String, T> choices) {
        return pick(value, choices, "");
    }

    /** {@code otherwise} ends the error's list of what may be written. */
    static <T> T pick(Value value, Map<String, T> choices, String otherwise) {
        return choices.entrySet().stream()
                .filter(choice -> plain(choice.getKey()).equals(plain(value.text())))
                .map(Map.Entry::getValue)
                .findFirst()
                .orElseThrow(() -> value.error(
                        "'" + value.text() + "' is not one of " + String.join(", ", choices.keySet()) + otherwise));
    }

    /** One of the game's own names, which may be written with its namespace. */
    static String vanilla(Value value, Collection<String> names, String otherwise) {
        Map<String, String> choices = new LinkedHashMap<>();
        names.stream().sorted().forEach(name -> choices.put(name, name));
        String bare = plain(value.text()).replaceFirst("^" + Vanilla.NAMESPACE, "");
        return names.contains(bare) ? bare : pick(value, choices, otherwise);
    }

    private static String plain(String word) {
        return Names.key(word.strip()).replaceAll("[- ]", "_");
    }
}
