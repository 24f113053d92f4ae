package dev.atoll.common.selector;

import dev.atoll.common.selector.Argument.ScoreRange;
import dev.atoll.common.selector.Cursor.Value;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** What may follow the {@code =} of one argument. */
final class ValueParser {
    // Narrower than the JDK's parsers, which also take NaN, hexadecimal, exponents and the digits of other scripts.
    private static final Pattern WHOLE = Pattern.compile("[+-]?[0-9]+");
    private static final Pattern DECIMAL = Pattern.compile("[+-]?([0-9]+(\\.[0-9]*)?|\\.[0-9]+)");
    private static final Pattern ENTITY_TYPE = Pattern.compile("[a-z0-9_.-]+:[a-z0-9_./-]+");

    private final Cursor cursor;
    private final Key key;

    ValueParser(Cursor cursor, Key key) {
        this.cursor = cursor;
        this.key = key;
    }

    Argument argument() {
        int start = cursor.index();
        boolean negated = cursor.takeSpaced('!');
        if (negated && !key.negatable()) {
            throw cursor.error(start, "'" + key + "' cannot be negated");
        }
        return switch (key) {
            case X, Y, Z -> coordinate(required());
            case R, RM, DX, DY, DZ, RX, RXM, RY, RYM -> measure(required());
            case C, L, LM -> countOrLevel(required());
            case TAG -> new Argument.Text(key, cursor.value().text(), negated);
            case NAME, SHARD, WORLD, GAME -> new Argument.Text(key, required().text(), negated);
            case M -> new Argument.Text(key, gameMode(required()), negated);
            case TYPE -> new Argument.Text(key, entityType(required()), negated);
            case SCORES -> scores();
        };
    }

    private Value required() {
        Value value = cursor.value();
        if (value.text().isEmpty() && !value.quoted()) {
            throw cursor.expected("a value for '" + key + "'");
        }
        return value;
    }

    private Argument coordinate(Value value) {
        String text = value.text();
        if (!text.startsWith("~")) {
            return new Argument.Decimal(key, decimal(text, value), false);
        }
        return new Argument.Decimal(key, text.length() == 1 ? 0 : decimal(text.substring(1), value), true);
    }

    private Argument measure(Value value) {
        double number = decimal(value.text(), value);
        if ((key == Key.R || key == Key.RM) && number < 0) {
            throw wrong(value, "a distance that is not negative");
        }
        if ((key == Key.RY || key == Key.RYM) && Math.abs(number) > 180) {
            throw wrong(value, "a yaw from -180 to 180");
        }
        return new Argument.Decimal(key, number, false);
    }

    private Argument countOrLevel(Value value) {
        int number = whole(value.text(), value, "a whole number");
        if (key == Key.C && number == 0) {
            throw wrong(value, "a count other than 0");
        }
        return new Argument.Whole(key, number);
    }

    private String gameMode(Value value) {
        return switch (value.text()) {
            case "survival", "s", "0" -> "survival";
            case "creative", "c", "1" -> "creative";
            case "adventure", "a", "2" -> "adventure";
            case "spectator" -> "spectator";
            case "default", "d" -> Filter.DEFAULT_MODE;
            default -> throw wrong(value, "survival, creative, adventure, spectator or default");
        };
    }

    private String entityType(Value value) {
        String type = Candidate.qualify(value.text());
        if (!ENTITY_TYPE.matcher(type).matches()) {
            throw wrong(value, "an entity id such as cow or minecraft:cow");
        }
        return type;
    }

    private Argument scores() {
        if (!cursor.takeSpaced('{')) {
            throw cursor.expected("'{' after 'scores='");
        }
        List<ScoreRange> ranges = new ArrayList<>();
        do {
            ranges.add(scoreRange());
        } while (cursor.takeSpaced(','));
        if (!cursor.take('}')) {
            throw cursor.expected("',' or '}'");
        }
        return new Argument.Scores(ranges);
    }

    private ScoreRange scoreRange() {
        Value objective = cursor.value();
        if (objective.text().isEmpty()) {
            throw cursor.error(objective.index(), "expected the name of an objective");
        }
        if (!cursor.takeSpaced('=')) {
            throw cursor.expected("'=' after '" + objective.text() + "'");
        }
        boolean negated = cursor.takeSpaced('!');
        Value range = required();
        String text = range.text();
        int dots = text.indexOf("..");
        String low = dots < 0 ? text : text.substring(0, dots);
        String high = dots < 0 ? text : text.substring(dots + 2);
        String wanted = "a whole number or a range such as 1..5, 1.. or ..5";
        if (low.isEmpty() && high.isEmpty()) {
            throw wrong(range, wanted);
        }
        int min = low.isEmpty() ? Integer.MIN_VALUE : whole(low, range, wanted);
        int max = high.isEmpty() ? Integer.MAX_VALUE : whole(high, range, wanted);
        if (min > max) {
            throw wrong(range, "a range with its lower end first");
        }
        return new ScoreRange(objective.text(), min, max, negated);
    }

    private double decimal(String digits, Value source) {
        if (!DECIMAL.matcher(digits).matches()) {
            throw wrong(source, "a number");
        }
        double number = Double.parseDouble(digits);
        if (Double.isInfinite(number)) {
            throw cursor.error(source.index(), "the number for '" + key + "' is too large");
        }
        // -0 would print as 0 and then not equal itself.
        return number == 0 ? 0 : number;
    }

    private int whole(String digits, Value source, String wanted) {
        if (!WHOLE.matcher(digits).matches()) {
            throw wrong(source, wanted);
        }
        try {
            return Integer.parseInt(digits);
        } catch (NumberFormatException overflow) {
            throw wrong(source, "a number from " + Integer.MIN_VALUE + " to " + Integer.MAX_VALUE);
        }
    }

    private SelectorException wrong(Value value, String wanted) {
        return cursor.error(value.index(), "'" + key + "' takes " + wanted + ", not '" + value.text() + "'");
    }
}
