package dev.atoll.coordinator.local.process;

import dev.atoll.common.Refusal;
import dev.atoll.common.config.TextFile;
import dev.atoll.coordinator.local.files.PrivateFiles;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * {@code run/<name>.pid} for each process. A file outlives a killed process, and the system reuses its number, so a
 * process counts as ours only if it began when {@code <name>.started} says, or its command line names this home.
 */
public final class PidFiles {
    private static final String PID = ".pid";
    private static final String STARTED = ".started";

    private final Layout layout;

    public PidFiles(Layout layout) {
        this.layout = layout;
    }

    static String mark(Layout layout, String name) {
        return "-Datoll.process=" + layout.folder(name);
    }

    public void record(String name, ProcessHandle process) throws IOException {
        PrivateFiles.write(file(name, STARTED), startOf(process) + "\n");
        PrivateFiles.write(file(name, PID), process.pid() + "\n");
    }

    public void forget(String name) throws IOException {
        Files.deleteIfExists(file(name, PID));
        Files.deleteIfExists(file(name, STARTED));
    }

    /** The names that have a file, whether or not they still run. */
    public List<String> names() throws IOException {
        if (!Files.isDirectory(layout.run())) {
            return List.of();
        }
        try (Stream<Path> files = Files.list(layout.run())) {
            return files.map(file -> file.getFileName().toString())
                    .filter(file -> file.endsWith(PID))
                    .map(file -> file.substring(0, file.length() - PID.length()))
                    .filter(name -> Role.ofName(name).isPresent())
                    .sorted()
                    .toList();
        }
    }

    public Optional<ProcessHandle> running(String name) {
        return read(name, PID)
                .filter(pid -> pid.matches("[0-9]{1,18}"))
                .flatMap(pid -> ProcessHandle.of(Long.parseLong(pid)))
                .filter(Stopping::isRunning)
                .filter(process -> beganAsRecorded(name, process) || namesThisHome(name, process));
    }

    private boolean beganAsRecorded(String name, ProcessHandle process) {
        return read(name, STARTED)
                .filter(start -> !start.isEmpty() && start.equals(startOf(process)))
                .isPresent();
    }

    /** Linux works out a start time from the clock, so the same process has another once the clock has been set. */
    private boolean namesThisHome(String name, ProcessHandle process) {
        ProcessHandle.Info info = process.info();
        return info.commandLine().orElse("").contains(mark(layout, name) + " ")
                || info.command().orElse("").startsWith(layout.folder(name) + File.separator);
    }

    private static String startOf(ProcessHandle process) {
        return process.info().startInstant().map(Instant::toString).orElse("");
    }

    private Optional<String> read(String name, String suffix) {
        try {
            return Optional.of(TextFile.read(file(name, suffix)).strip());
        } catch (Refusal absentOrUnreadable) {
            return Optional.empty();
        }
    }

    private Path file(String name, String suffix) {
        return layout.run().resolve(name + suffix);
    }
}
