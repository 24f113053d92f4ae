package dev.atoll.shard.ingame;

import cn.nukkit.Player;
import cn.nukkit.command.CommandSender;
import com.google.protobuf.Empty;
import com.google.protobuf.Message;
import dev.atoll.common.loop.Futures;
import dev.atoll.shard.engine.Host;
import dev.atoll.shard.players.Roster;
import dev.atoll.shard.players.Texts;
import dev.atoll.shard.report.Reporter;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;

/** Sends the coordinator what a player or the console asks for, or tells them why not. */
public final class Requests {
    private static final int BURST = 20;
    private static final Duration INTERVAL = Duration.ofMillis(250);

    /** Longer than a transfer may take. */
    private static final Duration LIMIT = Duration.ofSeconds(60);

    private final Host host;
    private final Reporter reporter;
    private final Catalog catalog;
    private final Map<String, RateLimit> limits = new HashMap<>();

    Requests(Host host, Roster roster, Reporter reporter, Catalog catalog) {
        this.host = host;
        this.reporter = reporter;
        this.catalog = catalog;
        roster.onJoin(player -> limits.put(player.getName(), new RateLimit(BURST, INTERVAL)));
        roster.onQuit(player -> limits.remove(player.getName()));
        roster.all().forEach(player -> limits.put(player.getName(), new RateLimit(BURST, INTERVAL)));
    }

    /** Counts one request against the player's rate. False, with the player told, if it is one too many. */
    public boolean admit(Player player) {
        // A player whose client is still loading is not yet on the network, and has no allowance.
        RateLimit limit = limits.get(player.getName());
        boolean admitted = limit != null && limit.admit(host.loop().now());
        if (!admitted) {
            Texts.tell(player, catalog.current().getWording().getTooFast());
        }
        return admitted;
    }

    /** False if it was not sent. The coordinator learns the sender's present state first. */
    public boolean send(CommandSender sender, Message request) {
        if (host.link().channel().isEmpty()) {
            Texts.tell(sender, catalog.current().getWording().getUnreachable());
            return false;
        }
        if (sender instanceof Player player) {
            if (!admit(player)) {
                return false;
            }
            reporter.suspect(player);
        }
        reporter.flush();
        Futures.onFailure(host.link().coordinator().call(request, Empty.class, LIMIT), refusal -> {
            host.log().warn("A request from " + sender.getName() + " got no answer: " + refusal.getMessage());
            Texts.tell(sender, catalog.current().getWording().getUnanswered());
        });
        return true;
    }
}
