package dev.atoll.shard.commands;

import cn.nukkit.command.Command;
import cn.nukkit.command.data.CommandEnum;
import cn.nukkit.command.data.CommandParameter;
import cn.nukkit.command.defaults.TeleportCommand;
import cn.nukkit.command.tree.node.ChainedCommandNode;
import cn.nukkit.command.tree.node.EntitiesNode;
import cn.nukkit.command.tree.node.IParamNode;
import cn.nukkit.command.tree.node.MessageStringNode;
import cn.nukkit.command.tree.node.PlayersNode;
import dev.atoll.common.Names;
import dev.atoll.shard.engine.Host;
import dev.atoll.shard.ingame.ForwardedCommand;
import dev.atoll.v1.CommandBook;
import dev.atoll.v1.CommandGrammar;
import dev.atoll.v1.Slot;
import dev.atoll.v1.SlotKind;
import dev.atoll.v1.SlotList;
import java.time.Duration;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** The server's commands, and what their declared parameters say about targets. */
final class Grammars {
    private static final Duration CHECK = Duration.ofSeconds(1);
    /** A longer list, such as that of items, tells no overloads apart. */
    private static final int MAX_CHOICES = 24;

    private final Host host;
    private final Map<Command, CommandGrammar> known = new HashMap<>();
    private Map<String, Command> described = Map.of();

    Grammars(Host host) {
        this.host = host;
        // The engines do not announce a new command.
        host.loop().every(CHECK, () -> {
            if (host.link().coordinator().connected() && !described.equals(commands())) {
                host.link().coordinator().notice(book());
            }
        });
    }

    /** The command itself, never our wrapper of it. */
    Optional<Command> find(String label) {
        return Optional.ofNullable(commands().get(label)).map(OrdinaryCommand::unwrap);
    }

    CommandGrammar of(Command command) {
        return known.computeIfAbsent(command, Grammars::read);
    }

    CommandBook book() {
        known.clear();
        described = new HashMap<>(commands());
        Map<Command, CommandGrammar.Builder> grammars = new LinkedHashMap<>();
        new TreeMap<>(described)
                .forEach((label, command) -> grammars.computeIfAbsent(
                                OrdinaryCommand.unwrap(command), found -> of(found).toBuilder())
                        .addLabels(label));
        CommandBook.Builder book = CommandBook.newBuilder();
        grammars.values().forEach(book::addCommands);
        return book.build();
    }

    private Map<String, Command> commands() {
        return host.server().getCommandMap().getCommands();
    }

    private static CommandGrammar read(Command command) {
        CommandGrammar.Builder grammar = CommandGrammar.newBuilder()
                .setName(command.getName())
                .setBuiltIn(command.getClass().getName().startsWith("cn.nukkit.command.defaults."))
                .setTeleports(command instanceof TeleportCommand)
                .setNetworkWide(command instanceof ForwardedCommand);
        String permission = command.getPermission();
        if (permission != null && !permission.isEmpty()) {
            grammar.addAllPermissions(List.of(permission.split(";")));
        }
        for (CommandParameter[] overload : new TreeMap<>(command.getCommandParameters()).values()) {
            if (!isPlaceholder(overload)) {
                SlotList.Builder slots = grammar.addOverloadsBuilder();
                for (int i = 0; i < overload.length; i++) {
                    slots.addSlots(slot(overload[i], command.hasParamTree(), i == overload.length - 1));
                }
            }
        }
        return grammar.build();
    }

    /** Every command starts out with this one. */
    private static boolean isPlaceholder(CommandParameter[] overload) {
        return overload.length == 1 && "args".equals(overload[0].name) && overload[0].optional;
    }

    private static Slot slot(CommandParameter parameter, boolean parsedByEngine, boolean last) {
        Slot.Builder slot = Slot.newBuilder().setOptional(parameter.optional);
        IParamNode<?> node = parameter.paramNode;
        CommandEnum choices = parameter.enumData;
        if (node instanceof ChainedCommandNode) {
            slot.setKind(SlotKind.SLOT_KIND_CHAIN);
        } else if (node instanceof MessageStringNode) {
            slot.setKind(SlotKind.SLOT_KIND_TEXT);
        } else if (choices == null) {
            slot.setKind(kind(parameter, parsedByEngine, last));
        } else if (node == null && !choices.isSoft() && isShort(choices.getValues())) {
            slot.setKind(SlotKind.SLOT_KIND_CHOICE);
            choices.getValues().forEach(choice -> slot.addChoices(Names.key(choice)));
        }
        return slot.build();
    }

    private static boolean isShort(List<String> choices) {
        return !choices.isEmpty() && choices.size() <= MAX_CHOICES;
    }

    private static SlotKind kind(CommandParameter parameter, boolean parsedByEngine, boolean last) {
        IParamNode<?> node = parameter.paramNode;
        boolean takesMany =
                parsedByEngine && (node == null || node instanceof PlayersNode || node instanceof EntitiesNode);
        // By name, because the engines' lists of types differ.
        return switch (parameter.type == null ? "" : parameter.type.name()) {
            case "TARGET" -> takesMany ? SlotKind.SLOT_KIND_TARGET : SlotKind.SLOT_KIND_NAME;
            case "WILDCARD_TARGET" -> SlotKind.SLOT_KIND_NAME;
            case "STRING" ->
                "player".equalsIgnoreCase(parameter.name) ? SlotKind.SLOT_KIND_NAME : SlotKind.SLOT_KIND_UNSPECIFIED;
            case "INT", "WILDCARD_INT", "FLOAT", "VALUE" ->
                node == null ? SlotKind.SLOT_KIND_NUMBER : SlotKind.SLOT_KIND_UNSPECIFIED;
            case "POSITION", "BLOCK_POSITION" -> SlotKind.SLOT_KIND_POSITION;
            case "COMMAND" -> parsedByEngine ? SlotKind.SLOT_KIND_COMMAND : SlotKind.SLOT_KIND_TEXT;
            case "MESSAGE" -> last && node == null ? SlotKind.SLOT_KIND_TEXT : SlotKind.SLOT_KIND_UNSPECIFIED;
            case "RAWTEXT", "TEXT" ->
                last && !parsedByEngine ? SlotKind.SLOT_KIND_TEXT : SlotKind.SLOT_KIND_UNSPECIFIED;
            default -> SlotKind.SLOT_KIND_UNSPECIFIED;
        };
    }
}
