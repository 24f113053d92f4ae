package dev.atoll.coordinator.cli;

import static java.util.Objects.requireNonNull;

import dev.atoll.common.Refusal;
import dev.atoll.coordinator.cli.support.Terminal;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import picocli.AutoComplete;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code atoll completion}. */
@Command(name = "completion", description = "Print a script that completes commands and options in a shell.")
final class CompletionCommand implements Runnable {
    @Mixin
    private final Terminal terminal = new Terminal();

    @Spec
    private @Nullable CommandSpec spec;

    @Parameters(paramLabel = "SHELL", arity = "0..1", description = "bash (the default) or zsh.")
    private String shell = "bash";

    @Override
    public void run() {
        if (!Set.of("bash", "zsh").contains(shell)) {
            throw Refusal.badInput("there is completion for bash and zsh, not for '" + shell + "'");
        }
        // One script serves both: in zsh it turns on the emulation of bash's completion.
        String script = AutoComplete.bash("atoll", requireNonNull(spec).root().commandLine())
                .replace("\r\n", "\n");
        terminal.print(Map.of("script", script), script.stripTrailing());
    }
}
