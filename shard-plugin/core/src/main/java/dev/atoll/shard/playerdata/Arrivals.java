package dev.atoll.shard.playerdata;

import cn.nukkit.Player;
import cn.nukkit.event.EventPriority;
import cn.nukkit.event.player.PlayerChatEvent;
import cn.nukkit.event.player.PlayerCommandPreprocessEvent;
import dev.atoll.shard.engine.Host;
import dev.atoll.shard.report.Reporter;
import java.time.Duration;
import java.time.Instant;
import java.util.IdentityHashMap;
import java.util.List;

/**
 * Holds back the report of a player who has spawned ahead of their data. A transfer then ends, and a selector first
 * sees the player, with their tags, scores and inventory in place.
 */
final class Arrivals {
    private static final Duration LIMIT = Duration.ofSeconds(3);

    private record Arrival(Visit visit, Instant deadline) {}

    private final Host host;
    private final Reporter reporter;
    private final IdentityHashMap<Player, Arrival> arrivals = new IdentityHashMap<>();

    Arrivals(Host host, Reporter reporter) {
        this.host = host;
        this.reporter = reporter;
        reporter.withhold(arrivals::containsKey);
        // The coordinator must know whoever speaks to it.
        host.events().on(PlayerCommandPreprocessEvent.class, EventPriority.LOWEST, event -> report(event.getPlayer()));
        host.events().on(PlayerChatEvent.class, EventPriority.LOWEST, event -> report(event.getPlayer()));
    }

    void add(Visit visit) {
        if (!visit.hasRecord()) {
            arrivals.put(visit.player(), new Arrival(visit, host.loop().now().plus(LIMIT)));
        }
    }

    void review() {
        for (Arrival arrival : List.copyOf(arrivals.values())) {
            if (arrival.visit().hasRecord()
                    || arrival.deadline().isBefore(host.loop().now())) {
                report(arrival.visit().player());
            }
        }
    }

    private void report(Player player) {
        if (arrivals.remove(player) != null) {
            reporter.suspect(player);
            reporter.flush();
        }
    }
}
