package dev.atoll.common;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Collectors;

/** The protocol's enumerations as people and JSON spell them. */
public final class Words {
    private static final ClassValue<String> PREFIXES = new ClassValue<>() {
        @Override
        protected String computeValue(Class<?> type) {
            return Names.key(type.getSimpleName().replaceAll("(?<=.)(?=[A-Z])", "_")) + "_";
        }
    };

    private Words() {}

    /** {@code SHARD_STATUS_READY} is {@code ready}. */
    public static String of(Enum<?> constant) {
        String prefix = PREFIXES.get(constant.getDeclaringClass());
        String word = Names.key(constant.name());
        return word.startsWith(prefix) ? word.substring(prefix.length()) : word;
    }

    /** The constants that stand for something, by their words and in their order. */
    public static <E extends Enum<E>> Map<String, E> choices(Class<E> type) {
        Map<String, E> choices = new LinkedHashMap<>();
        for (E constant : type.getEnumConstants()) {
            choices.put(of(constant), constant);
        }
        choices.remove("unspecified");
        choices.remove("unrecognized");
        return choices;
    }

    /** The first few, to go into a sentence: {@code a, b and 3 more}. */
    public static String some(Collection<String> names, int most) {
        return names.stream().limit(most).collect(Collectors.joining(", "))
                + (names.size() > most ? " and " + (names.size() - most) + " more" : "");
    }

    /** {@code 1 shard}, {@code 2 shards}. */
    public static String count(long number, String noun) {
        return number + " " + noun + (number == 1 ? "" : "s");
    }
}
