package dev.atoll.common.link;

import dev.atoll.common.Refusal;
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
}
