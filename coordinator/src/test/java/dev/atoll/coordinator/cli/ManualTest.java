package dev.atoll.coordinator.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.google.common.collect.Iterables;
import dev.atoll.coordinator.testing.TestNetwork;
import dev.atoll.coordinator.testing.TestNetwork.Result;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import picocli.CommandLine;

class ManualTest {
    private static final Pattern WORD = Pattern.compile("'([^']*)'|([^\\s']+)");

    @Test
    void everyCommandHasHelpWithAnExampleAndTakesJson() {
        CommandLine root = AtollCli.commandLine(Map.of());

        assertThat(Reference.commands(root.getCommandSpec()))
                .hasSizeGreaterThan(50)
                .allSatisfy(command -> {
                    assertThat(Manual.examplesOf(command))
                            .as("examples of '%s' in examples.txt", command.qualifiedName())
                            .isNotEmpty();
                    assertThat(command.args())
                            .allSatisfy(argument -> assertThat(argument.description())
                                    .as("what %s of '%s' means", argument.paramLabel(), command.qualifiedName())
                                    .isNotEmpty());
                    assertThat(command.commandLine().getUsageMessage())
                            .contains(
                                    "Examples:",
                                    Manual.examplesOf(command).get(0).line(),
                                    "--json");
                });
        assertThat(cli("help", "shard", "drain").out())
                .isEqualTo(cli("shard", "drain", "--help").out())
                .contains("shard drain shard-2 --wait");
        assertThat(cli("help", "shard", "melt"))
                .returns(2, Result::exit)
                .extracting(Result::err)
                .asString()
                .contains("'atoll shard' has no command 'melt'");
        assertThat(cli("--version").out()).isEqualTo(cli("version").out()).startsWith("atoll ");
    }

    @Test
    void everyExampleParsesAsACommandThatRuns() {
        CommandLine root = AtollCli.commandLine(Map.of());

        assertThat(Manual.all()).allSatisfy(example -> {
            String typed = example.line().replaceFirst("^(.*?[ (])??atoll ", "").replaceFirst("( [>|] .*|\\))$", "");
            String[] words = WORD.matcher(typed)
                    .results()
                    .map(word -> Objects.requireNonNullElse(word.group(1), word.group(2)))
                    .toArray(String[]::new);

            assertThat(example.purpose()).startsWith("# ");
            assertThat(Iterables.getLast(root.parseArgs(words).asCommandLineList())
                            .getSubcommands())
                    .as(example.line())
                    .isEmpty();
        });
    }

    @Test
    void theReferenceIsWhatTheCodeSays() throws IOException {
        Path page = Path.of(System.getProperty("atoll.root"), "docs", "cli.md");
        String written = Files.readString(page);
        String wanted = written.substring(0, written.indexOf(Reference.HEADING))
                + Reference.of(AtollCli.commandLine(Map.of()).getCommandSpec());
        Path fresh = Files.writeString(Path.of("target", "cli.md"), wanted).toAbsolutePath();

        assertThat(written.equals(wanted))
                .as("%s is up to date; if not, copy %s over it", page, fresh)
                .isTrue();
    }

    @Test
    void bashCompletesCommandsAndOptions(@TempDir Path folder) throws IOException {
        assumeTrue(Files.isExecutable(Path.of("/bin/bash")), "there is no /bin/bash");
        Path script = Files.writeString(
                folder.resolve("completion"), cli("completion").out());

        assertThat(complete(script, "atoll ma")).containsExactlyInAnyOrder("match", "maintenance");
        assertThat(complete(script, "atoll shard dr")).containsExactly("drain");
        assertThat(complete(script, "atoll maintenance on --k")).containsExactly("--kick");
    }

    private static List<String> complete(Path script, String line) throws IOException {
        String program = "source \"$0\"; COMP_LINE=$1; COMP_WORDS=($1); COMP_CWORD=$((${#COMP_WORDS[@]} - 1));"
                + " _complete_atoll; printf '%s\\n' \"${COMPREPLY[@]}\"";
        Process bash = new ProcessBuilder("/bin/bash", "-c", program, script.toString(), line).start();
        return bash.inputReader().lines().map(String::strip).toList();
    }

    private static Result cli(String... words) {
        return TestNetwork.cli(Map.of(), words);
    }
}
