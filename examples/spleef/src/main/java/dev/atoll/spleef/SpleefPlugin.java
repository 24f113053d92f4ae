package dev.atoll.spleef;

import cn.nukkit.command.CommandSender;
import cn.nukkit.plugin.PluginBase;
import dev.atoll.api.Atoll;
import dev.atoll.api.annotation.AtollPlugin;
import dev.atoll.api.annotation.CommandHandler;
import dev.atoll.api.annotation.Permission;
import dev.atoll.api.network.Leaderboard;
import java.util.List;
import java.util.stream.Collectors;

/** What Spleef does outside its matches. Its plugin.yml is written from these annotations. */
@AtollPlugin(
        name = "Spleef",
        version = "1.0.0",
        description = "Dig the floor from under the others.",
        permissions = @Permission(name = "spleef.wins", holders = Permission.Holders.EVERYONE))
public final class SpleefPlugin extends PluginBase {
    static final String WINS = "spleef-wins";
    static final String NEWS = "spleef-news";

    @Override
    public void onEnable() {
        Atoll.of(this)
                .channel(NEWS)
                .subscribe(news -> getServer()
                        .getDefaultLevel()
                        .getPlayers()
                        .values()
                        .forEach(player -> player.sendMessage(news.text())));
    }

    @CommandHandler(name = "wins", description = "Show the best Spleef players", permission = "spleef.wins")
    void wins(CommandSender sender) {
        Atoll.of(this)
                .leaderboard(WINS)
                .top(5)
                .thenAccept(result -> result.ifOk(best -> sender.sendMessage(describe(best)))
                        .ifFailed(failed -> sender.sendMessage("§cThe scores are out of reach: " + failed.message())));
    }

    private static String describe(List<Leaderboard.Entry> best) {
        return best.isEmpty()
                ? "§7Nobody has won yet. Type §f/play spleef§7."
                : best.stream()
                        .map(entry -> entry.player() + " " + entry.score())
                        .collect(Collectors.joining(", ", "§bSpleef wins: §f", ""));
    }
}
