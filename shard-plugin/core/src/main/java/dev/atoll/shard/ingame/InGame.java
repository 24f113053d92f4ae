package dev.atoll.shard.ingame;

import cn.nukkit.Player;
import cn.nukkit.command.CommandSender;
import cn.nukkit.command.data.CommandEnum;
import dev.atoll.shard.chat.ChatRelay;
import dev.atoll.shard.engine.Host;
import dev.atoll.shard.menus.OpenMenus;
import dev.atoll.shard.players.Roster;
import dev.atoll.shard.report.Reporter;
import dev.atoll.v1.Completions;
import dev.atoll.v1.KickPlayer;
import java.util.function.BiConsumer;

/** What players and staff use in the game. */
public final class InGame {
    private final NameLists names;
    private final Forwarding forwarding;

    private InGame(NameLists names, Forwarding forwarding) {
        this.names = names;
        this.forwarding = forwarding;
    }

    public static InGame serve(Host host, Roster roster, Reporter reporter) {
        Catalog catalog = new Catalog(host);
        Requests requests = new Requests(host, roster, reporter, catalog);
        NameLists names = new NameLists(CommandEnum::updateSoftEnum);
        host.link().onNotice(Completions.class, names::apply);
        Forwarding forwarding = new Forwarding(catalog, requests, new TypedLines(host));
        new CommandRegistration(host, catalog, forwarding, names).serve();
        new ChatRelay(host, roster, requests).serve();
        new OpenMenus(host, roster, catalog, requests).serve();
        host.link().onOrder(KickPlayer.class, order -> {
            Player player = roster.require(order.getPlayer());
            // Not kick(), which another plugin could cancel. The engines say nothing to the client if there is no text.
            player.close(player.getLeaveMessage(), order.getText().isEmpty() ? " " : order.getText());
        });
        catalog.serve();
        return new InGame(names, forwarding);
    }

    /**
     * Has one of the catalog's commands handled on this shard instead of forwarded. The handler gets any kind of sender
     * that has the command's permission, and the arguments as typed. No rate limit applies.
     */
    public void handleHere(String command, BiConsumer<CommandSender, String> handler) {
        forwarding.handleHere(command, handler);
    }

    /** The names that clients complete, for other commands' parameters. */
    public NameLists names() {
        return names;
    }
}
