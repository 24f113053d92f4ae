package dev.atoll.coordinator.local.supervisor;

import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The oldest and newest versions of the game that can join. */
record GameVersions(String min, String max) {
    private static final String OLDEST_THROUGH_WATERDOG = "1.8.0";
    private static final Pattern NUMBERS = Pattern.compile("[0-9]{1,6}(\\.[0-9]{1,6})+");

    /** What is left of these when players must also get through a proxy that advertises this version. */
    GameVersions throughProxy(String advertised) {
        int[] newest = numbers(advertised);
        boolean proxyIsOlder = newest.length > 0 && Arrays.compare(newest, numbers(max)) < 0;
        return new GameVersions(
                Arrays.compare(numbers(min), numbers(OLDEST_THROUGH_WATERDOG)) < 0 ? OLDEST_THROUGH_WATERDOG : min,
                proxyIsOlder
                        ? Arrays.stream(newest).mapToObj(Integer::toString).collect(Collectors.joining("."))
                        : max);
    }

    /** The game now calls 1.26.40 plain 26.40, and servers use both forms. */
    private static int[] numbers(String version) {
        Matcher found = NUMBERS.matcher(version);
        if (!found.find()) {
            return new int[0];
        }
        String dotted = found.group().matches("[01]\\..*") ? found.group() : "1." + found.group();
        return Arrays.stream(dotted.split("\\.")).mapToInt(Integer::parseInt).toArray();
    }
}
