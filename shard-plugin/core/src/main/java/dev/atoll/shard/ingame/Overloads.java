package dev.atoll.shard.ingame;

import cn.nukkit.command.data.CommandEnum;
import cn.nukkit.command.data.CommandParamType;
import cn.nukkit.command.data.CommandParameter;
import dev.atoll.v1.CommandDefinition;
import dev.atoll.v1.Overload;
import dev.atoll.v1.Parameter;
import dev.atoll.v1.ParameterKind;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Puts overloads in the engine's terms. */
final class Overloads {
    private final NameLists names;

    /** PowerNukkitX tells enums apart by identity, and would send two of one name. */
    private final Map<String, CommandEnum> literals = new HashMap<>();

    Overloads(NameLists names) {
        this.names = names;
    }

    Map<String, CommandParameter[]> of(CommandDefinition command) {
        Map<String, CommandParameter[]> overloads = new LinkedHashMap<>();
        for (Overload overload : command.getOverloadsList()) {
            overloads.put(String.valueOf(overloads.size()), parameters(overload, false));
            // A client completes a target from its own shard's players alone.
            if (overload.getParametersList().stream()
                    .anyMatch(parameter -> parameter.getKind() == ParameterKind.PARAMETER_KIND_TARGET)) {
                overloads.put(String.valueOf(overloads.size()), parameters(overload, true));
            }
        }
        return overloads;
    }

    private CommandParameter[] parameters(Overload overload, boolean targetsByName) {
        return overload.getParametersList().stream()
                .map(parameter -> parameter(parameter, targetsByName))
                .toArray(CommandParameter[]::new);
    }

    private CommandParameter parameter(Parameter parameter, boolean targetsByName) {
        Optional<CommandEnum> listed = names.placeholderFor(parameter.getKind());
        if (listed.isPresent()) {
            return oneOf(parameter, listed.get());
        }
        return switch (parameter.getKind()) {
            case PARAMETER_KIND_LITERAL ->
                oneOf(
                        parameter,
                        literals.computeIfAbsent(
                                parameter.getName(), word -> new CommandEnum("Atoll_" + word, List.of(word))));
            case PARAMETER_KIND_TARGET ->
                targetsByName ? oneOf(parameter, names.players()) : typed(parameter, CommandParamType.TARGET);
            case PARAMETER_KIND_INTEGER -> typed(parameter, CommandParamType.INT);
            case PARAMETER_KIND_TEXT -> typed(parameter, CommandParamType.RAWTEXT);
            default -> typed(parameter, CommandParamType.STRING);
        };
    }

    private static CommandParameter oneOf(Parameter parameter, CommandEnum values) {
        return CommandParameter.newEnum(parameter.getName(), parameter.getOptional(), values);
    }

    private static CommandParameter typed(Parameter parameter, CommandParamType type) {
        return CommandParameter.newType(parameter.getName(), parameter.getOptional(), type);
    }
}
