package dev.atoll.testbed.bench.measure;

import dev.atoll.testbed.Patience;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;

/** Processes that end when this is closed, or with this JVM. Nothing that they hold is worth a clean stop. */
public final class Children implements AutoCloseable {
    private final List<Process> started = new CopyOnWriteArrayList<>();

    public Children() {
        Runtime.getRuntime().addShutdownHook(new Thread(this::close));
    }

    public static String jdkProgram(String name) {
        return Path.of(System.getProperty("java.home"), "bin", name).toString();
    }

    /** Returns within 10 ms of when the process that runs in a folder has printed the words. */
    public static void awaitLogged(Path folder, Process process, String words) {
        Patience.await("'" + words + "' in " + logOf(folder))
                .pollInterval(Duration.ofMillis(10))
                .failFast("the process has exited", () -> !process.isAlive())
                .until(() -> Files.readString(logOf(folder), StandardCharsets.ISO_8859_1)
                        .contains(words));
    }

    public Process start(Path folder, List<String> command) {
        try {
            ProcessBuilder builder = new ProcessBuilder(command)
                    .directory(Files.createDirectories(folder).toFile())
                    .redirectErrorStream(true)
                    .redirectOutput(logOf(folder).toFile());
            // They would override a config file, and may name a network that matters.
            builder.environment().keySet().removeIf(name -> name.startsWith("ATOLL_"));
            Process process = builder.start();
            started.add(process);
            return process;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public void close() {
        started.forEach(process -> process.destroyForcibly().onExit().join());
    }

    private static Path logOf(Path folder) {
        return folder.resolve("output.log");
    }
}
