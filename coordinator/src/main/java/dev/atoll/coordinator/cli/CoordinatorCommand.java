package dev.atoll.coordinator.cli;

import dev.atoll.common.Refusal;
import dev.atoll.coordinator.cli.support.Terminal;
import dev.atoll.coordinator.server.Coordinator;
import dev.atoll.coordinator.server.CoordinatorSettings;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Runs a coordinator in the foreground. */
@Command(name = "coordinator", description = "Run a coordinator until it is stopped.")
final class CoordinatorCommand implements Runnable {
    @Mixin
    private final Terminal terminal = new Terminal();

    @Option(names = "--config", required = true, paramLabel = "FILE", description = "Its YAML settings.")
    private Path config = Path.of("");

    @Override
    public void run() {
        Coordinator coordinator = new Coordinator(CoordinatorSettings.read(config, terminal.environment()));
        Runtime.getRuntime().addShutdownHook(new Thread(coordinator::close, "atoll-stop"));
        throw Refusal.from(coordinator.fatal().join());
    }
}
