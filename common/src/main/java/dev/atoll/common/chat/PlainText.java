package dev.atoll.common.chat;

import java.util.regex.Pattern;

/** Keeps what a player wrote from passing for something else, such as a second line from the server. */
public final class PlainText {
    private static final Pattern LINE_BREAKS = Pattern.compile("[\\p{Cc}\\p{Zl}\\p{Zp}]+");
    private static final Pattern FORMATTING = Pattern.compile("§+[0-9A-Za-z]?");

    private PlainText() {}

    /** On one line, with its formatting codes. */
    public static String oneLine(String text) {
        return LINE_BREAKS.matcher(text).replaceAll(" ").strip();
    }

    /** On one line, without formatting codes. */
    public static String of(String text) {
        return oneLine(FORMATTING.matcher(text).replaceAll(""));
    }
}
