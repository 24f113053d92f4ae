package dev.atoll.testbed.bench.report;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/** One comparison: the two quantities that are divided, and whatever else was measured on the way. */
public final class Figure {
    private static final MathContext DIGITS = new MathContext(3);

    /** One side. {@code what} follows its value and unit in a sentence. */
    public record Quantity(double value, String unit, String what) {
        public Quantity {
            if (!Double.isFinite(value) || value <= 0) {
                throw new IllegalStateException("measured " + value + " " + unit + " " + what);
            }
        }

        @Override
        public String toString() {
            return plain(value) + " " + unit + " " + what;
        }
    }

    private final Key key;
    private final Quantity dividend;
    private final Quantity divisor;
    private final Map<String, BigDecimal> details = new LinkedHashMap<>();

    public Figure(Key key, Quantity dividend, Quantity divisor) {
        this.key = key;
        this.dividend = dividend;
        this.divisor = divisor;
    }

    /** The name ends in the unit, if there is one. */
    public Figure with(String detail, double value) {
        details.put(detail, rounded(value));
        return this;
    }

    public Figure with(String prefix, Map<String, Double> values) {
        values.forEach((name, value) -> with(prefix + "_" + name, value));
        return this;
    }

    public Key key() {
        return key;
    }

    /** Not rounded, so that rounding never turns a miss into a hit. */
    public double ratio() {
        return dividend.value() / divisor.value();
    }

    public Map<String, BigDecimal> details() {
        return Collections.unmodifiableMap(details);
    }

    String division() {
        return dividend + " ÷ " + divisor;
    }

    boolean met() {
        return key.metBy(ratio());
    }

    /** Three digits, or a whole number. */
    static BigDecimal rounded(double value) {
        return new BigDecimal(plain(value));
    }

    static String plain(double value) {
        return Math.abs(value) >= 1000
                ? Long.toString(Math.round(value))
                : BigDecimal.valueOf(value).round(DIGITS).stripTrailingZeros().toPlainString();
    }
}
