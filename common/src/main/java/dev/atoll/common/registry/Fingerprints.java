package dev.atoll.common.registry;

import dev.atoll.common.Words;
import dev.atoll.v1.Fingerprint;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Makes and compares fingerprints. */
public final class Fingerprints {
    private static final int NAMED_DIFFERENCES = 3;

    private Fingerprints() {}

    /** The digest does not depend on the order of the parts. */
    public static Fingerprint of(Map<String, String> parts) {
        StringBuilder canonical = new StringBuilder();
        // Lengths keep the boundary between a name and its value from being moved.
        new TreeMap<>(parts)
                .forEach((name, value) -> canonical.append(name.length() + ":" + name + value.length() + ":" + value));
        return Fingerprint.newBuilder()
                .putAllParts(parts)
                .setDigest(digest(canonical.toString()))
                .build();
    }

    /** A short stand-in for text that is too long to be a part's value. */
    public static String digest(String text) {
        return Revisions.digest(text.getBytes(StandardCharsets.UTF_8));
    }

    /** The names of the parts that only one has, or whose values differ, sorted. */
    public static List<String> differences(Fingerprint one, Fingerprint other) {
        return Stream.concat(one.getPartsMap().keySet().stream(), other.getPartsMap().keySet().stream())
                .distinct()
                .filter(name -> !Objects.equals(
                        one.getPartsMap().get(name), other.getPartsMap().get(name)))
                .sorted()
                .toList();
    }

    /** The first few differences, to go into a sentence. */
    public static String summary(Fingerprint one, Fingerprint other) {
        return Words.some(differences(one, other), NAMED_DIFFERENCES);
    }
}
