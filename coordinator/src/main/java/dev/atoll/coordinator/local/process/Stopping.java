package dev.atoll.coordinator.local.process;

import dev.atoll.common.Refusal;
import dev.atoll.coordinator.cli.support.Waiting;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Predicate;

/** Stops the processes of a home in order, working from its pid files so that it needs no living supervisor. */
public final class Stopping {
    /** How long a process has to save and exit before it is killed. */
    public static final Duration GRACE = Duration.ofSeconds(45);

    private Stopping() {}

    /**
     * Stops all but the supervisor, and returns the names of those that were running. The caller holds the home's
     * lock. {@code askedNicely} may ask a process to stop in its own way; where it does not, the process gets SIGTERM.
     */
    public static List<String> network(Layout layout, Predicate<String> askedNicely, Consumer<String> progress)
            throws IOException {
        PidFiles pids = new PidFiles(layout);
        List<String> stopped = new ArrayList<>();
        for (Role role : List.of(Role.PROXY, Role.SHARD, Role.COORDINATOR, Role.REDIS)) {
            List<String> names = pids.names().stream()
                    .filter(name -> Role.ofName(name).orElseThrow() == role)
                    .toList();
            Map<String, ProcessHandle> running = new LinkedHashMap<>();
            names.forEach(name -> pids.running(name).ifPresent(process -> running.put(name, process)));
            if (!running.isEmpty()) {
                progress.accept("Stopping " + String.join(", ", running.keySet()));
                together(running, askedNicely, progress);
            }
            stopped.addAll(running.keySet());
            for (String name : names) {
                pids.forget(name);
            }
        }
        Files.deleteIfExists(layout.home().addressFile());
        Files.deleteIfExists(layout.home().statusPageFile());
        return stopped;
    }

    private static void together(
            Map<String, ProcessHandle> processes, Predicate<String> askedNicely, Consumer<String> progress) {
        processes.forEach((name, process) -> {
            if (!askedNicely.test(name)) {
                process.destroy();
            }
        });
        Waiting.until(GRACE, () -> processes.values().stream().noneMatch(Stopping::isRunning));
        processes.forEach((name, process) -> {
            if (isRunning(process)) {
                progress.accept(name + " did not stop in " + GRACE.toSeconds() + " s and is being killed");
                kill(name, process);
            }
        });
    }

    public static void kill(String name, ProcessHandle process) {
        process.destroyForcibly();
        if (!Waiting.until(GRACE, () -> !isRunning(process))) {
            throw Refusal.failed(name + " (pid " + process.pid() + ") cannot be killed");
        }
    }

    /** Java calls a process alive until it is reaped, which in a container with no init is never. */
    public static boolean isRunning(ProcessHandle process) {
        try {
            String status = Files.readString(
                    Path.of("/proc", Long.toString(process.pid()), "status"), StandardCharsets.ISO_8859_1);
            return process.isAlive() && !(status.contains("\nState:\tZ") && status.contains("\nThreads:\t1\n"));
        } catch (IOException goneOrNotLinux) {
            return process.isAlive();
        }
    }
}
