package dev.atoll.common.selector;

import java.util.Objects;

/** A place in a line, and the rules for the smallest pieces of a selector: words, spaces and quoted values. */
final class Cursor {
    private static final String PUNCTUATION = " ,=[]{}\"";

    private final String line;
    private final int start;
    private int at;

    Cursor(String line, int start) {
        Objects.checkIndex(start, line.length() + 1);
        this.line = line;
        this.start = start;
        this.at = start;
    }

    /** A value without its quotes, and the index at which it began. */
    record Value(String text, int index, boolean quoted) {}

    static String quoteIfNeeded(String value) {
        boolean bare =
                !value.isEmpty() && value.charAt(0) != '!' && value.chars().allMatch(Cursor::mayBeBare);
        return bare ? value : '"' + value.replace("\\", "\\\\").replace("\"", "\\\"") + '"';
    }

    private static boolean mayBeBare(int character) {
        return PUNCTUATION.indexOf(character) < 0 && !Character.isISOControl(character);
    }

    int index() {
        return at;
    }

    boolean atEnd() {
        return at == line.length();
    }

    boolean take(char wanted) {
        if (atEnd() || line.charAt(at) != wanted) {
            return false;
        }
        next();
        return true;
    }

    /** As {@link #take}, passing over spaces on both sides. */
    boolean takeSpaced(char wanted) {
        skipSpaces();
        boolean taken = take(wanted);
        skipSpaces();
        return taken;
    }

    void skipSpaces() {
        while (!atEnd() && line.charAt(at) == ' ') {
            next();
        }
    }

    /** Letters, digits and underscores. May be empty. */
    String word() {
        int from = at;
        while (!atEnd() && (Character.isLetterOrDigit(line.charAt(at)) || line.charAt(at) == '_')) {
            at++;
        }
        return line.substring(from, at);
    }

    /** Bare or quoted. May be empty. */
    Value value() {
        int from = at;
        if (take('"')) {
            return new Value(restOfQuoted(from), from, true);
        }
        while (!atEnd() && mayBeBare(line.charAt(at))) {
            next();
        }
        return new Value(line.substring(from, at), from, false);
    }

    private String restOfQuoted(int opening) {
        StringBuilder text = new StringBuilder();
        while (!take('"')) {
            boolean escaped = take('\\');
            if (atEnd()) {
                throw error(opening, "this quote is never closed");
            }
            char character = line.charAt(at);
            if (Character.isISOControl(character)) {
                throw error(at, "a value cannot hold " + describeNext());
            }
            if (escaped && character != '"' && character != '\\') {
                throw error(at - 1, "only \\\" and \\\\ are escapes");
            }
            text.append(next());
        }
        return text.toString();
    }

    private char next() {
        if (at - start >= Selector.MAX_LENGTH) {
            throw tooLong();
        }
        return line.charAt(at++);
    }

    /** For after {@link #word}, which does not count, so that a message never repeats a word of any length. */
    void checkLength() {
        if (at - start > Selector.MAX_LENGTH) {
            throw tooLong();
        }
    }

    private SelectorException tooLong() {
        return error(start + Selector.MAX_LENGTH, "a selector is at most " + Selector.MAX_LENGTH + " characters long");
    }

    SelectorException expected(String what) {
        return error(at, "expected " + what + " but found " + describeNext());
    }

    SelectorException error(int index, String reason) {
        return new SelectorException(column(index), reason);
    }

    int column(int index) {
        return line.codePointCount(0, index) + 1;
    }

    private String describeNext() {
        if (atEnd()) {
            return "the end";
        }
        int found = line.codePointAt(at);
        return Character.isISOControl(found)
                ? "the control character U+%04X".formatted(found)
                : "'" + Character.toString(found) + "'";
    }
}
