package dev.atoll.coordinator.cli;

import dev.atoll.common.Refusal;
import dev.atoll.coordinator.cli.support.Terminal;
import dev.atoll.coordinator.server.Coordinator;
import dev.atoll.coordinator.server.CoordinatorSettings;
import java.net.URI;
import java.nio.file.Path;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Runs a coordinator in the foreground. */
@Command(name = "coordinator", description = "Run a coordinator until it is stopped.")
final class CoordinatorCommand implements Runnable {
    record View(String address, @Nullable String statusPage) {}

    @Mixin
    private final Terminal terminal = new Terminal();

    @Option(names = "--config", required = true, paramLabel = "FILE", description = "Its YAML settings.")
    private Path config = Path.of("");

    @Override
    public void run() {
        String format = terminal.environment().getOrDefault("ATOLL_LOG_FORMAT", "text");
        // Logback has a file for each of these, and with any other would log nothing.
        if (!Set.of("text", "json").contains(format)) {
            throw Refusal.badInput("ATOLL_LOG_FORMAT is '" + format + "'; it must be text or json, or not set");
        }
        Coordinator coordinator = new Coordinator(CoordinatorSettings.read(config, terminal.environment()));
        Runtime.getRuntime().addShutdownHook(new Thread(coordinator::close, "atoll-stop"));
        if (terminal.json()) {
            terminal.print(
                    new View(
                            coordinator.address().toString(),
                            coordinator.statusPage().map(URI::toString).orElse(null)),
                    "");
        }
        throw Refusal.from(coordinator.fatal().join());
    }
}
