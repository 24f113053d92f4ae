package dev.atoll.common;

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

    /** {@code 1 shard}, {@code 2 shards}. */
    public static String count(long number, String noun) {
        return number + " " + noun + (number == 1 ? "" : "s");
    }
}
