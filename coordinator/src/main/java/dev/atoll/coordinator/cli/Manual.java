package dev.atoll.coordinator.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.collect.Lists;
import com.google.common.io.Resources;
import dev.atoll.coordinator.cli.support.Colours;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Help;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.UsageMessageSpec;

/** Which commands to build, and what their help has beyond their annotations: colours and examples. */
final class Manual {
    private static final String EXAMPLES = "examples";

    /** {@code line} is as typed in a shell. */
    record Example(String purpose, String line) {}

    private Manual() {}

    /** Building a command is a good part of the time that it takes to start, so all are built only to be listed. */
    static List<Class<?>> needed(List<Class<?>> commands, String... args) {
        String first = Stream.of(args)
                .filter(word -> !word.equals("--json"))
                .findFirst()
                .orElse("");
        return commands.stream()
                .filter(command -> command.getAnnotation(Command.class).name().equals(first))
                .filter(command -> command != HelpCommand.class && command != CompletionCommand.class)
                .findFirst()
                .map(List::<Class<?>>of)
                .orElse(commands);
    }

    static void attach(CommandLine root, Map<String, String> environment) {
        root.setColorScheme(Help.defaultColorScheme(Colours.from(environment).on() ? Help.Ansi.ON : Help.Ansi.OFF));
        List<String> sections = new ArrayList<>(root.getHelpSectionKeys());
        sections.add(sections.indexOf(UsageMessageSpec.SECTION_KEY_EXIT_CODE_LIST_HEADING), EXAMPLES);
        Map<String, CommandLine.IHelpSectionRenderer> renderers = new HashMap<>(root.getHelpSectionMap());
        renderers.put(EXAMPLES, help -> render(help.commandSpec()));
        root.setHelpSectionKeys(sections).setHelpSectionMap(renderers);
    }

    /** A command's own. A group has the first of each of its commands, and the root those of the first few. */
    static List<Example> examplesOf(CommandSpec command) {
        if (command.subcommands().isEmpty()) {
            Pattern invoked = Pattern.compile("(^|[ (])" + Pattern.quote(command.qualifiedName()) + "($|[ )])");
            return all().stream()
                    .filter(example -> invoked.matcher(example.line()).find())
                    .toList();
        }
        return command.subcommands().values().stream()
                .distinct()
                .limit(command.parent() == null ? 4 : Long.MAX_VALUE)
                .flatMap(child -> examplesOf(child.getCommandSpec()).stream().limit(1))
                .toList();
    }

    /** In the file, each is a comment and then a line. */
    static List<Example> all() {
        try {
            List<String> lines =
                    Resources.readLines(Resources.getResource(Manual.class, "examples.txt"), UTF_8).stream()
                            .filter(line -> !line.isBlank())
                            .toList();
            return Lists.partition(lines, 2).stream()
                    .map(pair -> new Example(pair.get(0), pair.get(1)))
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static String render(CommandSpec command) {
        String newline = System.lineSeparator();
        return examplesOf(command).stream()
                .map(example -> "  " + example.purpose() + newline + "  " + example.line() + newline)
                .collect(Collectors.joining("", newline + "Examples:" + newline, ""));
    }
}
