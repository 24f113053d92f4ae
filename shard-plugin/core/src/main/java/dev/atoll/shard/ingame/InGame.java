package dev.atoll.shard.ingame;

import cn.nukkit.Player;
import cn.nukkit.command.CommandSender;
import cn.nukkit.command.data.CommandEnum;
import dev.atoll.shard.engine.Host;
import dev.atoll.shard.players.Roster;
import dev.atoll.shard.report.Reporter;
import dev.atoll.v1.Completions;
import dev.atoll.v1.KickPlayer;
import java.util.function.BiConsumer;

/** The network's commands, as players and staff use them in the game. */
public final class InGame {
    private final Catalog catalog;
    private final Requests requests;
    private final NameLists names;
    private final Forwarding forwarding;

    private InGame(Catalog catalog, Requests requests, NameLists names, Forwarding forwarding) {
        this.catalog = catalog;
        this.requests = requests;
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
        host.link().onOrder(KickPlayer.class, order -> {
            Player player = roster.require(order.getPlayer());
            // Not kick(), which another plugin could cancel. The engines say nothing to the client if there is no text.
            player.close(player.getLeaveMessage(), order.getText().isEmpty() ? " " : order.getText());
        });
        catalog.serve();
        return new InGame(catalog, requests, names, forwarding);
    }

    /**
     * Has one of the catalog's commands handled on this shard instead of forwarded. The handler gets any kind of sender
     * that has the command's permission, and the arguments as typed. No rate limit applies.
     */
    public void handleHere(String command, BiConsumer<CommandSender, String> handler) {
        forwarding.handleHere(command, handler);
    }

    public Catalog catalog() {
        return catalog;
    }

    public Requests requests() {
        return requests;
    }

    /** The names that clients complete, for other commands' parameters. */
    public NameLists names() {
        return names;
    }
}
