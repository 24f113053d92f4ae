package dev.atoll.coordinator.cli;

import dev.atoll.coordinator.cli.support.Terminal;
import dev.atoll.coordinator.server.Wording;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.DumperOptions;
import org.yaml.snakeyaml.Yaml;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code atoll messages}. */
@Command(name = "messages", description = "Print everything that players are told, as a messages file to edit.")
final class MessagesCommand implements Runnable {
    @Mixin
    private final Terminal terminal = new Terminal();

    @Parameters(
            arity = "0..1",
            paramLabel = "FILE",
            description = "Check this messages file, and print the result of applying it.")
    private @Nullable Path file;

    @Override
    public void run() {
        Map<String, Map<String, String>> texts =
                Wording.read(Optional.ofNullable(file)).all();
        DumperOptions style = new DumperOptions();
        style.setDefaultFlowStyle(DumperOptions.FlowStyle.BLOCK);
        style.setSplitLines(false);
        terminal.print(texts, new Yaml(style).dump(texts).stripTrailing());
    }
}
