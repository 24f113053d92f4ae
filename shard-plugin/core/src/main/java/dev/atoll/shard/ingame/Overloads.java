package dev.atoll.shard.ingame;

import cn.nukkit.command.data.CommandEnum;
import cn.nukkit.command.data.CommandParamType;
import cn.nukkit.command.data.CommandParameter;
import cn.nukkit.network.protocol.UpdateSoftEnumPacket;
import dev.atoll.shard.engine.Host;
import dev.atoll.v1.CommandDefinition;
import dev.atoll.v1.Completions;
import dev.atoll.v1.Overload;
import dev.atoll.v1.Parameter;
import dev.atoll.v1.ParameterKind;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/** Puts overloads in the engine's terms. Names from the network are soft enums, which change under a running client. */
final class Overloads {
    private static final class Offered {
        private final Set<String> names = new TreeSet<>();
        private final CommandEnum softEnum;

        Offered(String title) {
            softEnum = new CommandEnum(title, () -> names);
        }

        void apply(Completions change) {
            if (change.getReplace()) {
                names.clear();
            }
            change.getRemovedList().forEach(names::remove);
            names.addAll(change.getAddedList());
            if (change.getRemovedCount() > 0) {
                broadcast(UpdateSoftEnumPacket.Type.REMOVE, change.getRemovedList());
            }
            if (change.getReplace()) {
                broadcast(UpdateSoftEnumPacket.Type.SET, change.getAddedList());
            } else if (change.getAddedCount() > 0) {
                broadcast(UpdateSoftEnumPacket.Type.ADD, change.getAddedList());
            }
        }

        private void broadcast(UpdateSoftEnumPacket.Type type, List<String> values) {
            softEnum.updateSoftEnum(type, values.toArray(String[]::new));
        }
    }

    private final Offered players = new Offered("NetworkPlayer");
    private final Map<ParameterKind, Offered> offered = Map.of(
            ParameterKind.PARAMETER_KIND_PLAYER, players,
            ParameterKind.PARAMETER_KIND_GAME, new Offered("NetworkGame"),
            ParameterKind.PARAMETER_KIND_SHARD, new Offered("NetworkShard"));

    /** PowerNukkitX tells enums apart by identity, and would send two of one name. */
    private final Map<String, CommandEnum> literals = new HashMap<>();

    Overloads(Host host) {
        host.link().onNotice(Completions.class, change -> {
            Offered names = offered.get(change.getKind());
            if (names != null) {
                names.apply(change);
            }
        });
    }

    CommandEnum playerNames() {
        return players.softEnum;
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
        Offered names = offered.get(parameter.getKind());
        if (names != null) {
            return oneOf(parameter, names.softEnum);
        }
        return switch (parameter.getKind()) {
            case PARAMETER_KIND_LITERAL ->
                oneOf(
                        parameter,
                        literals.computeIfAbsent(
                                parameter.getName(), word -> new CommandEnum("Atoll_" + word, List.of(word))));
            case PARAMETER_KIND_TARGET ->
                targetsByName ? oneOf(parameter, players.softEnum) : typed(parameter, CommandParamType.TARGET);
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
