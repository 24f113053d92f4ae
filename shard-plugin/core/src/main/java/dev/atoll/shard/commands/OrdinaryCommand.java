package dev.atoll.shard.commands;

import cn.nukkit.Player;
import cn.nukkit.command.Command;
import cn.nukkit.command.CommandSender;
import cn.nukkit.command.data.CommandDataVersions;
import cn.nukkit.command.data.CommandEnum;
import cn.nukkit.command.data.CommandParamType;
import cn.nukkit.command.data.CommandParameter;
import cn.nukkit.command.defaults.VanillaCommand;
import dev.atoll.shard.ingame.NameLists;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Takes the place of a command that is routed when need be, so that it makes no difference whether a player, the
 * console or a plugin dispatches it. It counts as one of the engine's, so a plugin can still register its own over it.
 */
final class OrdinaryCommand extends VanillaCommand {
    /** What becomes of a use of the command. */
    @FunctionalInterface
    interface Use {
        boolean run(Command command, CommandSender sender, String label, String[] words);
    }

    private final Command original;
    private final NameLists names;
    private final Use use;

    OrdinaryCommand(Command original, NameLists names, Use use) {
        super(original.getName(), original.getDescription(), original.getUsage(), original.getAliases());
        this.original = original;
        this.names = names;
        this.use = use;
        setLabel(original.getLabel());
        setPermission(original.getPermission());
        setPermissionMessage(original.getPermissionMessage());
        Map<String, CommandParameter[]> overloads = new LinkedHashMap<>(original.getCommandParameters());
        // A client completes a target from the players of its own shard alone.
        original.getCommandParameters().forEach((key, overload) -> {
            if (Stream.of(overload).anyMatch(OrdinaryCommand::isTarget)) {
                overloads.put(key + " by name", byName(overload, names.players()));
            }
        });
        setCommandParameters(overloads);
    }

    static Command unwrap(Command command) {
        return command instanceof OrdinaryCommand wrapper ? wrapper.original : command;
    }

    @Override
    public boolean testPermissionSilent(CommandSender sender) {
        return original.testPermissionSilent(sender);
    }

    @Override
    public @Nullable CommandDataVersions generateCustomCommandData(Player player) {
        return names.fill(super.generateCustomCommandData(player));
    }

    @Override
    public boolean execute(CommandSender sender, String label, String[] words) {
        return use.run(original, sender, label, words);
    }

    private static CommandParameter[] byName(CommandParameter[] overload, CommandEnum playerNames) {
        return Stream.of(overload)
                .map(each -> isTarget(each) ? CommandParameter.newEnum(each.name, each.optional, playerNames) : each)
                .toArray(CommandParameter[]::new);
    }

    private static boolean isTarget(CommandParameter parameter) {
        return parameter.type == CommandParamType.TARGET && parameter.enumData == null;
    }
}
