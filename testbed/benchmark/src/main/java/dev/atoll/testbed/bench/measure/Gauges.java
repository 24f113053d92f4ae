package dev.atoll.testbed.bench.measure;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What a process uses, as Linux and the JDK's {@code jcmd} tell it. */
public record Gauges(long pid) {
    private static final double KIB = 1024;

    /** The processor time since the watch began. */
    @FunctionalInterface
    public interface CpuWatch {
        long nanos();
    }

    /** Both after a full collection. */
    public record Memory(double residentMib, double heapMib) {}

    public static Gauges own() {
        return new Gauges(ProcessHandle.current().pid());
    }

    /** Counts the collectors and the kernel, but not the compilers, whose work ends as a server warms up. */
    public CpuWatch watchCpu() {
        return watch(false);
    }

    CpuWatch watchCompilers() {
        return watch(true);
    }

    /** For a JVM with the serial collector, as every server here has. */
    public Memory memory() {
        double heap = number(jcmd("GC.run\nGC.heap_info"), "tenured generation +total \\d+K, used (\\d+)K");
        return new Memory(number(read("status"), "VmRSS:\\s+(\\d+) kB") / KIB, heap / KIB);
    }

    /** The live objects, by class. */
    String histogram() {
        return jcmd("GC.class_histogram");
    }

    public void collectGarbage() {
        jcmd("GC.run");
    }

    public List<String> commandLine() {
        return List.of(read("cmdline").split("\0"));
    }

    /** Runs the work under Java Flight Recorder. */
    public void record(Path file, Runnable work) {
        jcmd("JFR.start", "name=bench", "settings=profile", "jdk.ExecutionSample#period=2ms");
        try {
            work.run();
        } finally {
            jcmd("JFR.stop", "name=bench", "filename=" + file);
        }
    }

    private CpuWatch watch(boolean compilers) {
        Map<Path, Long> before = threadNanos(compilers);
        return () -> threadNanos(compilers).entrySet().stream()
                .mapToLong(thread -> thread.getValue() - before.getOrDefault(thread.getKey(), 0L))
                .sum();
    }

    private Map<Path, Long> threadNanos(boolean compilers) {
        Map<Path, Long> nanos = new HashMap<>();
        try (Stream<Path> threads = Files.list(proc("task"))) {
            for (Path thread : threads.toList()) {
                try {
                    if (Files.readString(thread.resolve("comm")).contains("CompilerThre") == compilers) {
                        nanos.put(
                                thread,
                                Long.parseLong(Files.readString(thread.resolve("schedstat"))
                                        .split(" ")[0]));
                    }
                } catch (IOException ended) {
                    nanos.remove(thread);
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return nanos;
    }

    private String jcmd(String... words) {
        List<String> command = new ArrayList<>(List.of(Children.jdkProgram("jcmd"), Long.toString(pid)));
        command.addAll(List.of(words));
        try {
            Process jcmd = new ProcessBuilder(command).redirectErrorStream(true).start();
            String output = new String(jcmd.getInputStream().readAllBytes(), UTF_8);
            if (jcmd.onExit().join().exitValue() != 0) {
                throw new IllegalStateException(command + " failed: " + output);
            }
            return output;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private String read(String name) {
        try {
            return Files.readString(proc(name));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private Path proc(String name) {
        return Path.of("/proc", Long.toString(pid), name);
    }

    private static double number(String text, String pattern) {
        Matcher found = Pattern.compile(pattern).matcher(text);
        if (!found.find()) {
            throw new IllegalStateException("expected " + pattern + " in: " + text);
        }
        return Double.parseDouble(found.group(1));
    }
}
