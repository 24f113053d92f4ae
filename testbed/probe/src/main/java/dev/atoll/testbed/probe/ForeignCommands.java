package dev.atoll.testbed.probe;

import cn.nukkit.Player;
import cn.nukkit.Server;
import cn.nukkit.command.Command;
import cn.nukkit.command.CommandSender;
import cn.nukkit.command.data.CommandParamType;
import cn.nukkit.command.data.CommandParameter;
import cn.nukkit.plugin.Plugin;
import java.util.Arrays;
import java.util.function.BiConsumer;

/** Commands that stand for those of a third party, which knows nothing of Atoll. */
record ForeignCommands(Plugin plugin) {
    void register() {
        Server server = plugin.getServer();
        command("poke", (sender, words) -> {
            player(words[0]).sendMessage(sender.getName() + " pokes you: " + rest(words, 1));
            sender.sendMessage("Poked " + words[0]);
        });
        command("note", (sender, words) -> player(words[0]).sendMessage("Note: " + rest(words, 1)))
                .addCommandParameters("default", new CommandParameter[] {
                    CommandParameter.newType("to", CommandParamType.TARGET),
                    CommandParameter.newType("text", CommandParamType.RAWTEXT)
                });
        command("grant", (sender, words) -> {
            for (int i = 1; i < words.length; i++) {
                player(words[0]).addAttachment(plugin, words[i], true);
            }
        });
        // Tags a player through the engine's API, and in the same tick dispatches a command for that tag.
        command(
                "announce",
                (sender, words) -> server.getScheduler().scheduleTask(plugin, () -> {
                    player(words[0]).addTag(words[1]);
                    server.dispatchCommand(
                            server.getConsoleSender(), rest(words, 2).replace('#', '@'));
                }));
    }

    private Player player(String name) {
        return plugin.getServer().getPlayer(name);
    }

    private static String rest(String[] words, int from) {
        return String.join(" ", Arrays.copyOfRange(words, from, words.length));
    }

    private Command command(String name, BiConsumer<CommandSender, String[]> action) {
        Command command = new Command(name) {
            @Override
            public boolean execute(CommandSender sender, String label, String[] words) {
                boolean permitted = testPermission(sender);
                if (permitted) {
                    action.accept(sender, words);
                }
                return permitted;
            }
        };
        command.setPermission("probe." + name);
        plugin.getServer().getCommandMap().register("probe", command);
        return command;
    }
}
