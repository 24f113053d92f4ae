package dev.atoll.coordinator.cli;

import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** The part of docs/cli.md that follows from the code. */
final class Reference {
    static final String HEADING = "## Commands\n";

    private static final Set<String> EVERYWHERE = Set.of("--json", "--help");

    private Reference() {}

    static List<CommandSpec> commands(CommandSpec root) {
        return Stream.concat(
                        Stream.of(root),
                        root.subcommands().values().stream()
                                .distinct()
                                .flatMap(child -> commands(child.getCommandSpec()).stream()))
                .toList();
    }

    static String of(CommandSpec root) {
        StringBuilder page = new StringBuilder(HEADING + "\n| Command | Does |\n|---|---|\n");
        List<CommandSpec> commands = commands(root).stream()
                .filter(command -> command.subcommands().isEmpty())
                .toList();
        for (CommandSpec command : commands) {
            String name = command.qualifiedName();
            page.append(row(
                    "[" + name.substring("atoll ".length()) + "](#" + name.replace(' ', '-') + ")",
                    command.usageMessage().description()));
        }
        commands.forEach(command -> page.append(section(command)));
        return page.toString();
    }

    private static String section(CommandSpec command) {
        Stream<String> parameters = command.positionalParameters().stream().map(parameter -> {
            String label = parameter.paramLabel() + (parameter.isMultiValue() ? "..." : "");
            return row("`" + (parameter.arity().min() == 0 ? "[" + label + "]" : label) + "`", parameter.description());
        });
        Stream<String> options = command.options().stream()
                .filter(option -> !option.hidden() && !EVERYWHERE.contains(option.longestName()))
                // Reflection gives fields in no fixed order.
                .sorted(Comparator.comparing(OptionSpec::longestName))
                .map(option -> row(
                        "`" + namesOf(option)
                                + (option.arity().max() == 0 ? "" : " " + option.paramLabel()) + "`"
                                + (option.required() ? " (required)" : ""),
                        option.description()));
        String rows = Stream.concat(parameters, options).collect(Collectors.joining());
        return "\n### " + command.qualifiedName() + "\n\n"
                + Manual.examplesOf(command).stream()
                        .map(example -> example.purpose() + "\n" + example.line() + "\n")
                        .collect(Collectors.joining("", "```sh\n", "```\n"))
                + (rows.isEmpty() ? "" : "\n| Argument | Meaning |\n|---|---|\n" + rows);
    }

    private static String namesOf(OptionSpec option) {
        String names = String.join(", ", option.names());
        return option.negatable() ? names.replace("--", "--[no-]") : names;
    }

    private static String row(String first, String[] description) {
        return "| " + first.replace("|", "\\|") + " | "
                + String.join(" ", description).replace("|", "\\|") + " |\n";
    }
}
