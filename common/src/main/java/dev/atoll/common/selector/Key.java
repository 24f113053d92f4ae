package dev.atoll.common.selector;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/** The name of an argument. */
public enum Key {
    X,
    Y,
    Z,
    R,
    RM,
    DX,
    DY,
    DZ,
    C,
    NAME,
    TAG,
    L,
    LM,
    M,
    TYPE,
    RX,
    RXM,
    RY,
    RYM,
    SCORES,
    SHARD,
    WORLD,
    GAME;

    private final String word = name().toLowerCase(Locale.ROOT);

    static Optional<Key> named(String word) {
        return Arrays.stream(values()).filter(each -> each.word.equals(word)).findFirst();
    }

    /** Whether it limits the search to one world. */
    boolean positional() {
        return switch (this) {
            case X, Y, Z, R, RM, DX, DY, DZ -> true;
            default -> false;
        };
    }

    boolean negatable() {
        return switch (this) {
            case NAME, TAG, M, TYPE, SHARD, WORLD, GAME -> true;
            default -> false;
        };
    }

    @Override
    public String toString() {
        return word;
    }
}
