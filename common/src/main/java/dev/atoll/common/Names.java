package dev.atoll.common;

import java.util.Locale;
import java.util.regex.Pattern;

/** The rules for names. Those of shards, worlds and the like end up in folder names, keys and commands. */
public final class Names {
    private static final Pattern VALID = Pattern.compile("[A-Za-z0-9][A-Za-z0-9_-]{0,62}");

    private Names() {}

    /** Returns the name, or refuses it as bad input that mentions {@code what} it was to name. */
    public static String require(String what, String name) {
        if (!VALID.matcher(name).matches()) {
            throw Refusal.badInput("'" + name + "' is not a valid " + what
                    + " name: use 1 to 63 letters, digits, '-' and '_', starting with a letter or digit");
        }
        return name;
    }

    /** The form in which names are compared where letter case does not count, as for players. */
    public static String key(String name) {
        return name.toLowerCase(Locale.ROOT);
    }
}
