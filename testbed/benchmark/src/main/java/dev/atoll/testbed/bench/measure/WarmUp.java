package dev.atoll.testbed.bench.measure;

import java.time.Duration;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Runs loads until the JVMs under them have all but stopped compiling, so that each side gets what it needs. */
public final class WarmUp {
    private static final double QUIET_SHARE = 0.1;

    private final Duration step;
    private final int loads;
    private long nanosLeft;
    private int warmed;
    private int cutShort;

    /** So many loads share the time. What one does not need is left to the others. */
    public WarmUp(Effort effort, Duration time, int loads) {
        this.step = effort.atMostQuick().seconds(0.5);
        this.nanosLeft = time.toNanos();
        this.loads = loads;
    }

    public void untilCompiled(Consumer<Duration> load, Gauges... processes) {
        long start = System.nanoTime();
        long allowed = nanosLeft / Math.max(1, loads - warmed++);
        int quietSteps = 0;
        do {
            List<Gauges.CpuWatch> compilers =
                    Stream.of(processes).map(Gauges::watchCompilers).toList();
            long before = System.nanoTime();
            load.accept(step);
            long compiling =
                    compilers.stream().mapToLong(Gauges.CpuWatch::nanos).sum();
            quietSteps = compiling < QUIET_SHARE * (System.nanoTime() - before) ? quietSteps + 1 : 0;
        } while (quietSteps < 2 && System.nanoTime() - start < allowed);
        nanosLeft -= System.nanoTime() - start;
        cutShort += quietSteps == 0 ? 1 : 0;
    }

    public String describe() {
        return cutShort == 0
                ? "every load over simulated shards ran until it was compiled"
                : cutShort + " of " + warmed
                        + " loads over simulated shards were still being compiled when time ran out";
    }
}
