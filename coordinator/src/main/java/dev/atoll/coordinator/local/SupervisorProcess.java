package dev.atoll.coordinator.local;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.atoll.coordinator.local.process.JavaCommand;
import dev.atoll.coordinator.local.process.Layout;
import dev.atoll.coordinator.local.process.Role;
import dev.atoll.coordinator.local.servers.NetworkRequest;
import dev.atoll.coordinator.local.supervisor.Report;
import dev.atoll.coordinator.local.supervisor.SupervisorMain;
import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

/** The supervisor as {@code up} sees it. Closing this stops the network, unless it has been detached. */
final class SupervisorProcess implements AutoCloseable {
    private static final ObjectMapper JSON = new ObjectMapper();

    private final Process process;
    private final BufferedReader reports;
    private final Writer orders;

    SupervisorProcess(Layout layout, Map<String, String> environment, NetworkRequest request) throws IOException {
        String name = Role.SUPERVISOR.word();
        List<String> command = new ArrayList<>(awayFromTheTerminal());
        command.addAll(new JavaCommand(layout, environment)
                .command(
                        name,
                        List.of("-Xmx96m", "-XX:TieredStopAtLevel=1"),
                        JavaCommand.ownProgram(SupervisorMain.class.getName())));
        ProcessBuilder builder =
                new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.appendTo(layout.openLog(name)));
        builder.environment().putAll(environment);
        builder.environment().put("ATOLL_HOME", layout.root().toString());
        process = builder.start();
        reports = process.inputReader(StandardCharsets.UTF_8);
        orders = process.outputWriter(StandardCharsets.UTF_8);
        order(JSON.writeValueAsString(request));
    }

    /**
     * A terminal sends Ctrl-C and hang-ups to every process that it started, which would stop Redis before the shards
     * had saved, and end a detached network with the window. Where there is no setsid, the two signals are ignored.
     */
    private static List<String> awayFromTheTerminal() {
        String script = "command -v setsid >/dev/null && exec setsid \"$@\"; trap '' INT HUP; exec \"$@\"";
        return File.separatorChar == '/' ? List.of("/bin/sh", "-c", script, "atoll") : List.of();
    }

    /** Waits for the next report. Empty if the supervisor ended without one. */
    Optional<Report> next(Consumer<String> otherOutput) throws IOException {
        for (String line = reports.readLine(); line != null; line = reports.readLine()) {
            if (line.startsWith("{")) {
                return Optional.of(JSON.readValue(line, Report.class));
            }
            // The JVM's own warnings.
            otherOutput.accept(line);
        }
        return Optional.empty();
    }

    void detach() throws IOException {
        order(Report.DETACH);
        // Nobody will read it again, and a full pipe would block the supervisor.
        reports.close();
    }

    void awaitExit() {
        process.onExit().join();
    }

    private void order(String line) throws IOException {
        orders.write(line + "\n");
        orders.flush();
    }

    @Override
    public void close() {
        try {
            orders.close();
        } catch (IOException alreadyGone) {
            process.toHandle().destroy();
        }
    }
}
