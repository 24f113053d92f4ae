package dev.atoll.testbed.bench;

import com.sun.management.OperatingSystemMXBean;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.DoubleSupplier;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** The hardware and software that a run has. */
final class Machine {
    /** Its column in {@code /proc/stat}. */
    private static final int STEAL = 7;

    private Machine() {}

    static String describe() throws IOException {
        OperatingSystemMXBean system = ManagementFactory.getPlatformMXBean(OperatingSystemMXBean.class);
        String processor = Files.readAllLines(Path.of("/proc/cpuinfo")).stream()
                .filter(line -> line.startsWith("model name"))
                .map(line -> line.substring(line.indexOf(':') + 1).strip())
                .findFirst()
                .orElse(system.getArch());
        return "%d cores (%s) for every process together, %d GiB, %s %s, Java %s"
                .formatted(
                        system.getAvailableProcessors(),
                        processor,
                        system.getTotalMemorySize() >> 30,
                        system.getName(),
                        system.getVersion().split("-")[0],
                        System.getProperty("java.version"));
    }

    /** The share of the processors' time, from now until it is asked for, that a virtual machine's host withholds. */
    static DoubleSupplier watchSteal() {
        long[] before = processorTimes();
        return () -> {
            long[] after = processorTimes();
            double all = LongStream.of(after).sum() - LongStream.of(before).sum();
            return (after[STEAL] - before[STEAL]) / Math.max(1, all);
        };
    }

    private static long[] processorTimes() {
        try {
            String totals = Files.readAllLines(Path.of("/proc/stat")).get(0);
            return Stream.of(totals.split(" +"))
                    .skip(1)
                    .limit(STEAL + 1)
                    .mapToLong(Long::parseLong)
                    .toArray();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
