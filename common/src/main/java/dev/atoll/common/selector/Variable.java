package dev.atoll.common.selector;

import java.util.Arrays;
import java.util.Optional;

/** What follows the {@code @}: who is considered before any argument is. */
public enum Variable {
    ALL_PLAYERS("a"),
    NEAREST_PLAYER("p"),
    RANDOM("r"),
    ENTITIES("e"),
    SELF("s"),
    INITIATOR("initiator");

    private final String word;

    Variable(String word) {
        this.word = word;
    }

    static Optional<Variable> named(String word) {
        return Arrays.stream(values()).filter(each -> each.word.equals(word)).findFirst();
    }

    boolean livingOnly() {
        return this == NEAREST_PLAYER || this == RANDOM || this == ENTITIES;
    }

    int defaultCount() {
        return this == ALL_PLAYERS || this == ENTITIES ? Integer.MAX_VALUE : 1;
    }

    @Override
    public String toString() {
        return "@" + word;
    }
}
