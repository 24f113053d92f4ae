package dev.atoll.testbed.bench.report;

import java.util.Locale;

/** The ratios, and their targets. */
public enum Key {
    WARM_START(true, 200),
    COLD_START(true, 30),
    MATCH_MEMORY(true, 50),
    TICK_STALL(true, 5),
    TICK_SHARE(false, 0.01),
    PLACEMENT_RATE(true, 0.6),
    ROUTE_LATENCY(false, 1.5),
    ROUTE_RATE(true, 10),
    SELECTOR(true, 20),
    GROWTH(false, 1.3);

    private final boolean atLeast;
    private final double target;

    Key(boolean atLeast, double target) {
        this.atLeast = atLeast;
        this.target = target;
    }

    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }

    boolean metBy(double ratio) {
        return atLeast ? ratio >= target : ratio <= target;
    }

    String target() {
        return (atLeast ? "at least " : "at most ") + Figure.plain(target);
    }
}
