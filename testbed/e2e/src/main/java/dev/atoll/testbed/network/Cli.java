package dev.atoll.testbed.network;

import com.fasterxml.jackson.databind.JsonNode;
import dev.atoll.coordinator.cli.AtollCli;
import dev.atoll.testbed.Checkout;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The {@code atoll} command with some environment. Any thread may use it. */
public final class Cli {
    private final Map<String, String> environment;

    public Cli(Map<String, String> environment) {
        this.environment = Map.copyOf(environment);
    }

    /** The same command with one more variable set. */
    public Cli with(String variable, String value) {
        Map<String, String> changed = new HashMap<>(environment);
        changed.put(variable, value);
        return new Cli(changed);
    }

    /** Runs a command in this JVM, which saves starting another. */
    public CliResult run(String... arguments) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int exit = AtollCli.run(environment, new PrintWriter(out), new PrintWriter(err), arguments);
        return new CliResult(List.of(arguments), exit, out.toString(), err.toString());
    }

    /** Runs a command with {@code --json}, whatever its exit code. */
    public CliResult runJson(String... arguments) {
        return run(Stream.concat(Stream.of(arguments), Stream.of("--json")).toArray(String[]::new));
    }

    /** Runs a command that must succeed with {@code --json}, and returns what it printed. */
    public JsonNode json(String... arguments) {
        return runJson(arguments).orThrow().json();
    }

    /** The command as a process of its own, from the packaged jar. */
    public ProcessBuilder process(List<String> arguments) {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC",
                "-Datoll.root=" + Checkout.root(),
                "-jar",
                Checkout.root()
                        .resolve("coordinator/target/atoll-coordinator.jar")
                        .toString()));
        command.addAll(arguments);
        ProcessBuilder process = new ProcessBuilder(command);
        // The caller's own variables may point at a network that matters.
        process.environment().keySet().removeAll(List.of("ATOLL_HOME", "ATOLL_ADDRESS", "ATOLL_TOKEN"));
        process.environment().putAll(environment);
        return process;
    }
}
