package dev.atoll.common.link;

import dev.atoll.common.Refusal;
import java.util.List;
import java.util.regex.Pattern;

/** The rule for tokens, which travel in a header. */
public final class Tokens {
    private static final Pattern VALID = Pattern.compile("[!-~]{16,512}");

    private Tokens() {}

    /** Returns the token without surrounding white space. The refusal never repeats it. */
    public static String require(String text) {
        String token = text.strip();
        if (!VALID.matcher(token).matches()) {
            throw Refusal.badInput("a token is 16 to 512 ASCII characters with no spaces");
        }
        return token;
    }

    /** The tokens in a text that has one on each line, among blank lines and comments. */
    public static List<String> all(String text) {
        return text.replace('\u00A0', ' ')
                .lines()
                .map(String::strip)
                // A token may start with #. In a file it is a comment, so that a token can be commented out.
                .filter(line -> !line.isEmpty() && !(line.startsWith("#") && text.contains("\n")))
                .map(Tokens::require)
                .toList();
    }

    /** The one that a client sends. */
    public static String first(String text) {
        return all(text).stream().findFirst().orElseGet(() -> require(""));
    }
}
