package dev.atoll.coordinator.cli;

import static java.util.Objects.requireNonNull;

import dev.atoll.common.Refusal;
import dev.atoll.coordinator.cli.support.Terminal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code atoll help}. */
@Command(name = "help", description = "Show a command's help.")
final class HelpCommand implements Runnable {
    @Mixin
    private final Terminal terminal = new Terminal();

    @Spec
    private @Nullable CommandSpec spec;

    @Parameters(paramLabel = "COMMAND", description = "Such as 'shard drain', without the quotes.")
    private List<String> words = new ArrayList<>();

    @Override
    public void run() {
        CommandLine command = requireNonNull(spec).root().commandLine();
        for (String word : words) {
            CommandLine inner = command.getSubcommands().get(word);
            if (inner == null) {
                throw Refusal.badInput(
                        "'" + command.getCommandSpec().qualifiedName() + "' has no command '" + word + "'");
            }
            command = inner;
        }
        String help = command.getUsageMessage(
                        terminal.json()
                                ? CommandLine.Help.Ansi.OFF
                                : command.getColorScheme().ansi())
                .stripTrailing();
        terminal.printColoured(Map.of("help", help), help);
    }
}
