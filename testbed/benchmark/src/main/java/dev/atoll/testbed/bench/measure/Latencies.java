package dev.atoll.testbed.bench.measure;

import java.util.LinkedHashMap;
import java.util.Map;
import org.HdrHistogram.Histogram;

/** Durations, to three digits. Any thread may add one. */
public final class Latencies {
    private static final double NANOS_PER_MILLI = 1e6;

    private final Histogram nanos = new Histogram(3);

    public synchronized void add(long durationNanos) {
        nanos.recordValue(durationNanos);
    }

    public synchronized long count() {
        return nanos.getTotalCount();
    }

    public synchronized double millisAt(double percentile) {
        if (count() == 0) {
            throw new IllegalStateException("nothing was timed");
        }
        return nanos.getValueAtPercentile(percentile) / NANOS_PER_MILLI;
    }

    public double medianMillis() {
        return millisAt(50);
    }

    /** A percentile is left out unless a few samples lie beyond it. */
    public Map<String, Double> summary() {
        Map<String, Double> summary = new LinkedHashMap<>();
        summary.put("samples", (double) count());
        summary.put("p50_ms", medianMillis());
        if (count() >= 300) {
            summary.put("p99_ms", millisAt(99));
        }
        summary.put("max_ms", millisAt(100));
        return summary;
    }
}
