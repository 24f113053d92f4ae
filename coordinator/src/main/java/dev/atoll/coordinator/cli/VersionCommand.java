package dev.atoll.coordinator.cli;

import dev.atoll.coordinator.cli.support.Terminal;
import dev.atoll.coordinator.status.Release;
import java.util.Map;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code atoll version}. */
@Command(name = "version", aliases = "--version", description = "Print this CLI's release.")
final class VersionCommand implements Runnable {
    @Mixin
    private final Terminal terminal = new Terminal();

    @Override
    public void run() {
        terminal.print(Map.of("version", Release.version()), "atoll " + Release.version());
    }
}
