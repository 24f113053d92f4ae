package dev.atoll.shard.ingame;

import cn.nukkit.Player;
import cn.nukkit.command.Command;
import cn.nukkit.command.CommandSender;
import cn.nukkit.command.ConsoleCommandSender;
import dev.atoll.v1.CommandDefinition;
import dev.atoll.v1.InvokeCommand;
import dev.atoll.v1.ShardWording;
import java.util.List;

/**
 * One of the network's commands, as the engine sees it. It has overloads but no parameter tree, which would judge names
 * and selectors by this shard alone.
 */
public final class ForwardedCommand extends Command {
    private final CommandDefinition definition;
    private final Catalog catalog;
    private final Requests requests;
    private final TypedLines lines;

    ForwardedCommand(String label, CommandDefinition definition, Catalog catalog, Requests requests, TypedLines lines) {
        super(label, definition.getDescription());
        this.definition = definition;
        this.catalog = catalog;
        this.requests = requests;
        this.lines = lines;
        setPermission(definition.getPermission());
    }

    @Override
    public boolean execute(CommandSender sender, String label, String[] words) {
        ShardWording wording = catalog.current().getWording();
        String arguments = lines.arguments(sender, List.of(words));
        if (!testPermissionSilent(sender)) {
            Requests.tell(sender, wording.getNoPermission());
            return false;
        }
        // Anything else would pass for the console, and so could a player who runs the command through /execute.
        if (!(sender instanceof Player) && !(sender instanceof ConsoleCommandSender)) {
            Requests.tell(sender, wording.getWrongSender());
            return false;
        }
        return requests.send(
                sender,
                InvokeCommand.newBuilder()
                        .setPlayer(sender instanceof Player ? sender.getName() : "")
                        .setCommand(definition.getName())
                        .setArguments(arguments)
                        .addAllPermissions(catalog.permissionsOf(sender))
                        .setTerm(catalog.current().getTerm())
                        .build());
    }
}
