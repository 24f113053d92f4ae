package dev.atoll.testbed.bot;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Text that a bot was shown, as it was sent: with colour codes, and perhaps as a translation key with parameters. */
public record Message(Place place, String text, List<String> parameters) {
    private static final Pattern COLOUR = Pattern.compile("§.");

    /** Where on the screen it appears. */
    public enum Place {
        CHAT,
        COMMAND_OUTPUT,
        TITLE,
        SUBTITLE,
        ACTION_BAR,
        POPUP
    }

    /** The text and then its parameters, separated by spaces and without colour codes. */
    public String plain() {
        String whole = Stream.concat(Stream.of(text), parameters.stream()).collect(Collectors.joining(" "));
        return COLOUR.matcher(whole).replaceAll("");
    }
}
