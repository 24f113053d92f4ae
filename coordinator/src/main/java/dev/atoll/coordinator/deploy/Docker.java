package dev.atoll.coordinator.deploy;

import dev.atoll.common.Refusal;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Docker's command lines, run with some environment. */
public final class Docker {
    private final Map<String, String> environment;

    public Docker(Map<String, String> environment) {
        this.environment = environment;
    }

    /** Why no Docker engine can be used, if so. */
    public Optional<String> absence() {
        try {
            output(List.of("docker", "version"));
            return Optional.empty();
        } catch (Refusal refusal) {
            return Optional.of("no Docker engine can be used: " + refusal.getMessage());
        }
    }

    /** Compose v2 where it is installed, and otherwise docker-compose, for the project in a folder. */
    public List<String> compose(Path folder) {
        for (List<String> program : List.of(List.of("docker", "compose"), List.of("docker-compose"))) {
            if (works(join(program, "version"))) {
                return join(program, "--project-directory", folder.toString());
            }
        }
        throw Refusal.failed("neither 'docker compose' nor 'docker-compose' can be run: install Docker Compose");
    }

    public static List<String> join(List<String> command, String... more) {
        return Stream.concat(command.stream(), Stream.of(more)).toList();
    }

    /** The lines that a command prints, errors included. */
    public List<String> output(List<String> command) {
        List<String> lines = new ArrayList<>();
        run(command, lines::add);
        return lines;
    }

    /** Refused, with the last line that the command printed, unless it succeeds. */
    public void run(List<String> command, Consumer<String> lines) {
        ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
        builder.environment().putAll(environment);
        String last = "";
        try {
            Process process = builder.start();
            process.getOutputStream().close();
            try (BufferedReader output = process.inputReader(StandardCharsets.UTF_8)) {
                for (String line = output.readLine(); line != null; line = output.readLine()) {
                    lines.accept(line);
                    last = line.isBlank() ? last : line;
                }
            }
            if (process.onExit().join().exitValue() != 0) {
                throw Refusal.failed(command.get(0) + " failed: " + last);
            }
        } catch (IOException e) {
            throw Refusal.failed(command.get(0) + " could not be run: " + e.getMessage());
        }
    }

    private boolean works(List<String> command) {
        try {
            output(command);
            return true;
        } catch (Refusal absent) {
            return false;
        }
    }
}
