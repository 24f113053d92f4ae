package dev.atoll.common.selector;

import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.util.List;

/** One {@code key=value} of a selector. Each prints as text that parses back to it. */
public sealed interface Argument {
    Key key();

    /** A coordinate, distance or angle. Only coordinates are ever relative, written with {@code ~}. */
    record Decimal(Key key, double value, boolean relative) implements Argument {
        @Override
        public String toString() {
            String digits = BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
            return key + "=" + (relative ? "~" : "") + (relative && value == 0 ? "" : digits);
        }
    }

    /** A count or a level. */
    record Whole(Key key, int value) implements Argument {
        @Override
        public String toString() {
            return key + "=" + value;
        }
    }

    /** A name of some kind. A game mode is spelled in full, and an entity type has its namespace. */
    record Text(Key key, String value, boolean negated) implements Argument {
        @Override
        public String toString() {
            String shown = key == Key.TAG && value.isEmpty() ? "" : Cursor.quoteIfNeeded(value);
            return key + (negated ? "=!" : "=") + shown;
        }
    }

    record Scores(List<ScoreRange> ranges) implements Argument {
        public Scores {
            ranges = List.copyOf(ranges);
        }

        @Override
        public Key key() {
            return Key.SCORES;
        }

        @Override
        public String toString() {
            return ranges.stream().map(ScoreRange::toString).collect(joining(",", "scores={", "}"));
        }
    }

    /** Both ends are inclusive; an open end is the least or greatest int. */
    record ScoreRange(String objective, int min, int max, boolean negated) {
        boolean admits(int score) {
            return (min <= score && score <= max) != negated;
        }

        @Override
        public String toString() {
            return Cursor.quoteIfNeeded(objective) + (negated ? "=!" : "=") + bounds();
        }

        private String bounds() {
            if (min == max) {
                return Integer.toString(min);
            }
            if (min == Integer.MIN_VALUE) {
                return ".." + max;
            }
            return max == Integer.MAX_VALUE ? min + ".." : min + ".." + max;
        }
    }
}
