package dev.atoll.testbed.bench.measure;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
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

    /** Where the output of the process that runs in a folder goes. */
    public static Path logOf(Path folder) {
        return folder.resolve("output.log");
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
}
