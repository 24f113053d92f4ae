package dev.atoll.shard.ingame;

import cn.nukkit.Player;
import cn.nukkit.command.CommandSender;
import cn.nukkit.command.ConsoleCommandSender;
import dev.atoll.shard.players.Texts;
import dev.atoll.v1.CommandDefinition;
import dev.atoll.v1.InvokeCommand;
import dev.atoll.v1.ShardWording;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;

/** Takes a use of one of the network's commands to where it is handled. */
final class Forwarding {
    private final Catalog catalog;
    private final Requests requests;
    private final TypedLines lines;
    private final Map<String, BiConsumer<CommandSender, String>> handledHere = new HashMap<>();

    Forwarding(Catalog catalog, Requests requests, TypedLines lines) {
        this.catalog = catalog;
        this.requests = requests;
        this.lines = lines;
    }

    void handleHere(String command, BiConsumer<CommandSender, String> handler) {
        handledHere.put(command, handler);
    }

    /** False, with the sender told why, if the command went nowhere. */
    boolean run(CommandDefinition command, CommandSender sender, List<String> words) {
        ShardWording wording = catalog.current().getWording();
        String arguments = lines.arguments(sender, words);
        if (!sender.hasPermission(command.getPermission())) {
            Texts.tell(sender, wording.getNoPermission());
            return false;
        }
        BiConsumer<CommandSender, String> handler = handledHere.get(command.getName());
        if (handler != null) {
            handler.accept(sender, arguments);
            return true;
        }
        // Anything else would pass for the console, and so could a player who runs the command through /execute.
        if (!(sender instanceof Player) && !(sender instanceof ConsoleCommandSender)) {
            Texts.tell(sender, wording.getWrongSender());
            return false;
        }
        return requests.send(
                sender,
                InvokeCommand.newBuilder()
                        .setPlayer(sender instanceof Player ? sender.getName() : "")
                        .setCommand(command.getName())
                        .setArguments(arguments)
                        .addAllPermissions(catalog.permissionsOf(sender))
                        .setTerm(catalog.current().getTerm())
                        .build());
    }
}
