package dev.atoll.coordinator.ingame;

import dev.atoll.common.Words;
import dev.atoll.v1.CommandDefinition;
import dev.atoll.v1.Overload;
import dev.atoll.v1.Parameter;
import dev.atoll.v1.ParameterKind;
import java.util.Arrays;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Overloads, written as usage lines are: {@code invite <player>}, {@code <count:integer> [reason:text]}. A parameter's
 * kind follows the colon; without one it is its name if that is a kind, and otherwise a word.
 */
public final class Syntax {
    private static final Pattern PARAMETER = Pattern.compile("([<\\[])([a-zA-Z0-9-]+)(?::([a-z]+))?[>\\]]");

    private Syntax() {}

    static Overload parse(String usage) {
        Overload.Builder overload = Overload.newBuilder();
        for (String word : usage.isEmpty() ? new String[0] : usage.split(" ")) {
            Matcher parts = PARAMETER.matcher(word);
            if (parts.matches()) {
                overload.addParameters(Parameter.newBuilder()
                        .setName(parts.group(2))
                        .setOptional(parts.group(1).equals("["))
                        .setKind(
                                parts.group(3) == null
                                        ? kind(parts.group(2)).orElse(ParameterKind.PARAMETER_KIND_WORD)
                                        : kind(parts.group(3)).orElseThrow()));
            } else {
                overload.addParameters(
                        Parameter.newBuilder().setName(word).setKind(ParameterKind.PARAMETER_KIND_LITERAL));
            }
        }
        return overload.build();
    }

    /** Every way to call the command, on one line. */
    public static String usage(CommandDefinition command) {
        return command.getOverloadsList().stream()
                .map(overload -> Stream.concat(
                                Stream.of("/" + command.getName()),
                                overload.getParametersList().stream().map(Syntax::usage))
                        .collect(Collectors.joining(" ")))
                .collect(Collectors.joining(" | "));
    }

    private static String usage(Parameter parameter) {
        if (parameter.getKind() == ParameterKind.PARAMETER_KIND_LITERAL) {
            return parameter.getName();
        }
        return parameter.getOptional() ? "[" + parameter.getName() + "]" : "<" + parameter.getName() + ">";
    }

    private static Optional<ParameterKind> kind(String word) {
        return Arrays.stream(ParameterKind.values())
                .filter(kind -> Words.of(kind).equals(word))
                .findFirst();
    }
}
