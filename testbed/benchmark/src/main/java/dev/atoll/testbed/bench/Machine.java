package dev.atoll.testbed.bench;

import com.sun.management.OperatingSystemMXBean;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;

/** The hardware and software that a run has. */
final class Machine {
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
}
