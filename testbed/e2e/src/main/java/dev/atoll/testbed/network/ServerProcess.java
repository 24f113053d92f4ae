package dev.atoll.testbed.network;

import dev.atoll.testbed.Patience;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Optional;

/** One of a local network's processes, followed through its pid file across restarts. */
public final class ServerProcess {
    private final String name;
    private final Path pidFile;

    ServerProcess(String name, Path pidFile) {
        this.name = name;
        this.pidFile = pidFile;
    }

    public Optional<ProcessHandle> running() {
        try {
            String pid = Files.readString(pidFile).strip();
            return pid.isEmpty() ? Optional.empty() : ProcessHandle.of(Long.parseLong(pid));
        } catch (NoSuchFileException e) {
            return Optional.empty();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Ends it as a crash would, and returns once it is gone. The supervisor starts another. */
    public void kill() {
        ProcessHandle process = handle();
        process.destroyForcibly();
        awaitEnd(process);
    }

    /** Asks it to shut down, and returns once it is gone. The supervisor starts another. */
    public void stop() {
        ProcessHandle process = handle();
        process.destroy();
        awaitEnd(process);
    }

    /** Waits for the supervisor to start it again. {@link LocalNetwork#awaitWhole} waits until it also serves. */
    public void awaitRestart() {
        Patience.await("the restart of " + name).until(() -> running().isPresent());
    }

    /** Makes it hang with its connections open, until {@link #thaw}. Not on Windows. */
    public void freeze() {
        signal("-STOP");
    }

    public void thaw() {
        signal("-CONT");
    }

    /** Types a line on its console, through the pipe that its supervisor holds. Only on Linux. */
    public void type(String line) {
        try {
            Files.writeString(
                    Path.of("/proc", String.valueOf(handle().pid()), "fd/0"), line + "\n", StandardOpenOption.WRITE);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void signal(String signal) {
        try {
            Process kill = new ProcessBuilder("sh", "-c", "kill " + signal + " " + handle().pid()).start();
            if (kill.onExit().join().exitValue() != 0) {
                throw new IllegalStateException("kill " + signal + " failed for " + name);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private ProcessHandle handle() {
        return running().orElseThrow(() -> new IllegalStateException(name + " is not running"));
    }

    private void awaitEnd(ProcessHandle process) {
        Patience.await("the end of " + name).until(() -> !process.isAlive());
    }
}
