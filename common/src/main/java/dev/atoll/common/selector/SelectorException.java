package dev.atoll.common.selector;

import dev.atoll.common.Refusal;

/** A selector that is malformed, or that makes no sense from its sender. */
public final class SelectorException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final int column;
    private final String reason;

    SelectorException(int column, String reason) {
        this.column = column;
        this.reason = reason;
    }

    /** For a fault in what surrounds a selector in a line. */
    public static SelectorException at(int column, String reason) {
        return new SelectorException(column, reason);
    }

    /** Counted from 1 in the text that was parsed, which for {@link Selector#parseAt} is the whole line. */
    public int column() {
        return column;
    }

    public String reason() {
        return reason;
    }

    @Override
    public String getMessage() {
        return "Bad selector at column " + column + ": " + reason;
    }

    public Refusal toRefusal() {
        return Refusal.badInput(getMessage());
    }
}
