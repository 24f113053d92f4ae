package dev.atoll.shard.ingame;

import cn.nukkit.command.data.CommandData;
import cn.nukkit.command.data.CommandDataVersions;
import cn.nukkit.command.data.CommandEnum;
import cn.nukkit.command.data.CommandOverload;
import cn.nukkit.command.data.CommandParameter;
import cn.nukkit.network.protocol.UpdateSoftEnumPacket;
import dev.atoll.v1.Completions;
import dev.atoll.v1.ParameterKind;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The network's players, games and shards as soft enums, which change under a running client.
 *
 * <p>The engines encode a list of commands on a network thread, and read each enum several times as they do: one that
 * changed in between would corrupt the packet. So commands are registered with empty placeholders, and each list that
 * goes to a client gets values that never change.
 */
public final class NameLists {
    /** Tells every client of a change. */
    @FunctionalInterface
    interface Broadcast {
        void send(CommandEnum softEnum, UpdateSoftEnumPacket.Type type, String[] values);
    }

    private static final class NameList {
        private final Set<String> names = new TreeSet<>();
        private final CommandEnum placeholder;
        /** One instance until the next change, since PowerNukkitX tells enums apart by identity. */
        private @Nullable CommandEnum frozen;

        NameList(String title) {
            placeholder = new CommandEnum(title, List.of(), true);
        }

        CommandEnum frozen() {
            if (frozen == null) {
                frozen = new CommandEnum(placeholder.getName(), List.copyOf(names), true);
            }
            return frozen;
        }
    }

    private final Broadcast broadcast;
    private final NameList players = new NameList("NetworkPlayer");
    private final Map<ParameterKind, NameList> lists = Map.of(
            ParameterKind.PARAMETER_KIND_PLAYER, players,
            ParameterKind.PARAMETER_KIND_GAME, new NameList("NetworkGame"),
            ParameterKind.PARAMETER_KIND_SHARD, new NameList("NetworkShard"));

    NameLists(Broadcast broadcast) {
        this.broadcast = broadcast;
    }

    /** The placeholder for the network's players. A command that uses it passes its data through {@link #fill}. */
    public CommandEnum players() {
        return players.placeholder;
    }

    /** Puts today's names in place of the placeholders, in data that the engine has made for one client. */
    public @Nullable CommandDataVersions fill(@Nullable CommandDataVersions generated) {
        if (generated != null) {
            for (CommandData data : generated.versions) {
                // The engine's map is shared with the command, and with packets that are still being encoded.
                Map<String, CommandOverload> own = new LinkedHashMap<>();
                data.overloads.forEach((key, overload) -> own.put(key, filled(overload)));
                data.overloads = own;
            }
        }
        return generated;
    }

    Optional<CommandEnum> placeholderFor(ParameterKind kind) {
        return Optional.ofNullable(lists.get(kind)).map(list -> list.placeholder);
    }

    void apply(Completions change) {
        NameList list = lists.get(change.getKind());
        if (list == null) {
            return;
        }
        if (change.getReplace()) {
            list.names.clear();
        }
        change.getRemovedList().forEach(list.names::remove);
        list.names.addAll(change.getAddedList());
        list.frozen = null;
        if (change.getRemovedCount() > 0) {
            tell(list, UpdateSoftEnumPacket.Type.REMOVE, change.getRemovedList());
        }
        if (change.getReplace()) {
            tell(list, UpdateSoftEnumPacket.Type.SET, change.getAddedList());
        } else if (change.getAddedCount() > 0) {
            tell(list, UpdateSoftEnumPacket.Type.ADD, change.getAddedList());
        }
    }

    private void tell(NameList list, UpdateSoftEnumPacket.Type type, List<String> values) {
        broadcast.send(list.placeholder, type, values.toArray(String[]::new));
    }

    private CommandOverload filled(CommandOverload overload) {
        CommandOverload copy = new CommandOverload();
        copy.chaining = overload.chaining;
        copy.input.parameters =
                Stream.of(overload.input.parameters).map(this::filled).toArray(CommandParameter[]::new);
        return copy;
    }

    private CommandParameter filled(CommandParameter parameter) {
        for (NameList list : lists.values()) {
            if (list.placeholder.equals(parameter.enumData)) {
                return CommandParameter.newEnum(parameter.name, parameter.optional, list.frozen());
            }
        }
        return parameter;
    }
}
