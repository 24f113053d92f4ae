package dev.atoll.testbed.probe;

import cn.nukkit.Player;
import cn.nukkit.command.Command;
import cn.nukkit.command.CommandSender;
import cn.nukkit.plugin.PluginBase;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;

/** Runs {@code /probe <verb> [arguments]}, then says {@code probe: done} and the line. Each topic adds its verbs. */
public final class ProbePlugin extends PluginBase {
    private final Map<String, BiConsumer<Player, List<String>>> verbs = new HashMap<>();

    @Override
    public void onEnable() {
        verb("restart", (player, arguments) -> {
            getServer().getPluginManager().disablePlugin(this);
            getServer().getPluginManager().enablePlugin(this);
        });
        Scenes.addTo(this);
        Possessions.addTo(this);
        // On one shard only, so that tests can route commands that their sender's shard has never heard of.
        if (Path.of(getServer().getDataPath()).endsWith("shard-2")) {
            new ForeignCommands(this).register();
        }
        new EnchantmentProbe(this).addVerbs();
    }

    void verb(String name, BiConsumer<Player, List<String>> action) {
        verbs.put(name, action);
    }

    static void say(Player player, String text) {
        player.sendMessage("probe: " + text);
    }

    @Override
    public boolean onCommand(CommandSender sender, Command command, String label, String[] words) {
        BiConsumer<Player, List<String>> action = words.length == 0 ? null : verbs.get(words[0]);
        if (action == null || !(sender instanceof Player player)) {
            return false;
        }
        action.accept(player, List.of(words).subList(1, words.length));
        say(player, "done " + String.join(" ", words));
        return true;
    }
}
