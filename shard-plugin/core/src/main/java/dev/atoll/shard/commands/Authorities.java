package dev.atoll.shard.commands;

import cn.nukkit.Player;
import cn.nukkit.Server;
import cn.nukkit.command.Command;
import cn.nukkit.command.CommandSender;
import cn.nukkit.command.ExecutorCommandSender;
import dev.atoll.common.commands.RoutingPermissions;
import dev.atoll.v1.Authority;
import dev.atoll.v1.Reach;
import java.util.HashSet;
import java.util.Set;

/** Takes down what a sender may do, here where the operator list and the permission plugin know them. */
record Authorities(Server server, Grammars grammars) {
    /** Whoever {@code /execute} runs a command as, the power is that of the one who started it. */
    static CommandSender behind(CommandSender sender) {
        return sender instanceof ExecutorCommandSender executor ? executor.getExecutor() : sender;
    }

    Authority of(CommandSender sender, String label) {
        Authority.Builder authority = Authority.newBuilder()
                .setName(sender.getName())
                .setPlayer(sender instanceof Player)
                .setOperator(sender.isOp())
                .setReach(reach(sender, label));
        if (sender.equals(server.getConsoleSender())) {
            return authority.setConsole(true).build();
        }
        Set<String> nodes =
                new HashSet<>(server.getPluginManager().getPermissions().keySet());
        nodes.addAll(sender.getEffectivePermissions().keySet());
        // Plugins need not declare the nodes that their commands ask for.
        for (Command command : server.getCommandMap().getCommands().values()) {
            nodes.addAll(grammars.of(OrdinaryCommand.unwrap(command)).getPermissionsList());
        }
        for (String node : nodes) {
            boolean held = sender.hasPermission(node);
            if (held || authority.getOperator()) {
                authority.putPermissions(node, held);
            }
        }
        return authority.build();
    }

    Reach reach(CommandSender sender, String label) {
        if (sender.hasPermission(RoutingPermissions.NET)) {
            return Reach.REACH_ANYWHERE;
        }
        if (!(server.getCommandMap().getCommand(label) instanceof OrdinaryCommand)) {
            return Reach.REACH_UNSPECIFIED;
        }
        if (sender.hasPermission(RoutingPermissions.SELECTORS)) {
            return Reach.REACH_SELECTORS;
        }
        return sender.hasPermission(RoutingPermissions.NAMES) ? Reach.REACH_NAMES : Reach.REACH_UNSPECIFIED;
    }
}
