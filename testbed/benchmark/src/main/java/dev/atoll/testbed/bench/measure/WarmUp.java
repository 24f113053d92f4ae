package dev.atoll.testbed.bench.measure;

import java.time.Duration;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Runs a load until the JVMs under it have all but stopped compiling, so that each side gets what it needs. */
public final class WarmUp {
    private static final double QUIET_SHARE = 0.1;
    private static final double LIMIT_SECONDS = 11;

    private WarmUp() {}

    public static void untilCompiled(Effort effort, Consumer<Duration> load, Gauges... processes) {
        Duration step = effort.atMostQuick().seconds(1);
        long end = System.nanoTime() + effort.seconds(LIMIT_SECONDS).toNanos();
        long compiling;
        do {
            List<Gauges.CpuWatch> compilers =
                    Stream.of(processes).map(Gauges::watchCompilers).toList();
            load.accept(step);
            compiling = compilers.stream().mapToLong(Gauges.CpuWatch::nanos).sum();
        } while (compiling > QUIET_SHARE * step.toNanos() && System.nanoTime() < end);
    }
}
