package dev.atoll.shard.playerdata;

import cn.nukkit.Player;
import cn.nukkit.event.EventPriority;
import cn.nukkit.event.entity.EntityLevelChangeEvent;
import cn.nukkit.event.inventory.InventoryCloseEvent;
import cn.nukkit.event.player.PlayerDeathEvent;
import cn.nukkit.event.player.PlayerDropItemEvent;
import cn.nukkit.event.player.PlayerLoginEvent;
import cn.nukkit.event.player.PlayerQuitEvent;
import cn.nukkit.event.server.ServerStopEvent;
import cn.nukkit.level.Level;
import dev.atoll.common.Names;
import dev.atoll.common.Refusal;
import dev.atoll.common.Words;
import dev.atoll.common.loop.ThreadLoop;
import dev.atoll.common.playerdata.Custody;
import dev.atoll.common.playerdata.Journal;
import dev.atoll.shard.engine.Events;
import dev.atoll.shard.engine.Host;
import dev.atoll.shard.players.Roster;
import dev.atoll.shard.report.Reporter;
import dev.atoll.v1.Placement;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.Function;

/** Follows the players on this shard through the engine's events, and decides when each is saved. */
public final class PlayerData implements AutoCloseable {
    /** Of each tick, for saves that can wait. One is made however long it takes. */
    private static final Duration BUDGET = Duration.ofMillis(2);

    private static final Duration REMINDER = Duration.ofSeconds(2);
    private static final Duration STOP_LIMIT = Duration.ofSeconds(5);
    private static final Duration STOP_POLL = Duration.ofMillis(10);

    private final Host host;
    private final SyncSettings settings;
    private final Function<Level, Optional<Placement>> placements;
    /** Not the shard's disk thread, on which a save could queue behind the copying of a world. */
    private final ThreadLoop journalThread;

    private final Custody custody;
    private final Arrivals arrivals;
    private final Visit.Setting setting;
    private final IdentityHashMap<Object, Visit> visits = new IdentityHashMap<>();
    private final Set<Visit> due = new LinkedHashSet<>();

    /** All who are waiting are among these, so that a tick need not look at everyone. */
    private final Set<Visit> undressed = new LinkedHashSet<>();

    private final SaveTurns<Visit> turns;
    private List<Visit> waitedBefore = List.of();

    /** To be made after whatever lands players who join, so that it sees the world that they end up in. */
    public PlayerData(
            Host host,
            String shard,
            SyncSettings settings,
            Roster roster,
            Function<Level, Optional<Placement>> placements,
            Reporter reporter) {
        this.host = host;
        this.settings = settings;
        this.placements = placements;
        journalThread = new ThreadLoop("atoll-journal", fault -> host.log().error("The journal failed", fault));
        Journal journal = new Journal(host.dataFolder().resolve("unsent-player-data"));
        custody = new Custody(host.link(), host.loop(), settings.group(), journal, journalThread, host.log());
        setting = new Visit.Setting(
                Names.key(shard), settings.group(), custody, reporter::suspect, undressed::add, host.log());

        arrivals = new Arrivals(host, reporter);
        turns = new SaveTurns<>(host.loop(), settings.saveInterval(), due::add);

        listen(host.events());
        roster.onJoin(this::spawn);
        host.loop().every(REMINDER, this::remind);
        host.loop().everyTick(this::tick);
        // There are some already if the plugin was reloaded.
        List.copyOf(roster.all()).forEach(this::spawn);
    }

    /** Saves everyone. It blocks, as the server is stopping, and must come before the link is closed. */
    @Override
    public void close() {
        for (Visit visit : List.copyOf(visits.values())) {
            // Match worlds go with the plugin.
            visit.enter(false);
            visit.dress();
            quit(visit.player());
        }
        custody.journalAll();
        await(() -> {
            if (custody.unsent() == 0 || !host.link().coordinator().connected()) {
                return true;
            }
            host.loop().tick();
            return false;
        });
        journalThread.closeAndWait(STOP_LIMIT.multipliedBy(4));
        if (custody.unsent() > 0) {
            host.log()
                    .warn("The data of " + Words.count(custody.unsent(), "player")
                            + " is unsent. It goes to the coordinator when this shard starts again.");
        }
    }

    private void listen(Events events) {
        events.on(PlayerLoginEvent.class, EventPriority.MONITOR, event -> {
            if (!login(event.getPlayer())) {
                event.setKickMessage("Your data on this server could not be read.");
                event.setCancelled(true);
            }
        });
        events.watch(PlayerQuitEvent.class, event -> quit(event.getPlayer()));
        events.watch(
                EntityLevelChangeEvent.class,
                event -> visitOf(event.getEntity()).ifPresent(visit -> visit.enter(isMatch(event.getTarget()))));
        // Items that leave a player are what a crash could bring back, so these do not wait for the interval.
        events.watch(PlayerDropItemEvent.class, event -> saveSoon(event.getPlayer()));
        events.watch(InventoryCloseEvent.class, event -> saveSoon(event.getPlayer()));
        events.watch(PlayerDeathEvent.class, event -> {
            visitOf(event.getEntity()).ifPresent(Visit::dying);
            saveSoon(event.getEntity());
        });
        events.on(ServerStopEvent.class, EventPriority.LOWEST, event -> awaitLastTick());
        new Restraints(events, actor -> visitOf(actor).filter(Visit::waiting).isPresent()).listen();
    }

    private boolean login(Player player) {
        try {
            Visit visit = new Visit(player, setting);
            visits.put(player, visit);
            undressed.add(visit);
            turns.add(visit);
            return true;
        } catch (Refusal refusal) {
            host.log().warn(player.getName() + " is turned away: " + refusal.getMessage());
            return false;
        }
    }

    private void spawn(Player player) {
        if (player.isOnline() && !visits.containsKey(player) && !login(player)) {
            player.close("", "Your data on this server could not be read.");
        }
        visitOf(player).ifPresent(visit -> {
            visit.spawn(isMatch(player.getLevel()));
            arrivals.add(visit);
        });
    }

    private void quit(Player player) {
        Visit visit = visits.remove(player);
        if (visit != null) {
            turns.remove(visit);
            due.remove(visit);
            visit.end();
            undressed.remove(visit);
        }
    }

    private void saveSoon(Object player) {
        visitOf(player).ifPresent(due::add);
    }

    private void tick() {
        waiting().forEach(Visit::dress);
        arrivals.review();
        Instant end = host.loop().now().plus(BUDGET);
        while (!due.isEmpty() && host.loop().now().isBefore(end)) {
            Visit visit = due.iterator().next();
            due.remove(visit);
            visit.save();
        }
    }

    private void remind() {
        List<Visit> now = waiting().stream()
                .filter(visit -> visit.player().spawned && visit.player().isAlive())
                .toList();
        now.stream()
                .filter(Set.copyOf(waitedBefore)::contains)
                .forEach(visit -> visit.player().sendActionBar("§eWaiting for your inventory...", 0, 50, 10));
        waitedBefore = now;
    }

    private List<Visit> waiting() {
        undressed.removeIf(visit -> !visit.waiting());
        return List.copyOf(undressed);
    }

    private Optional<Visit> visitOf(Object player) {
        return Optional.ofNullable(visits.get(player));
    }

    private boolean isMatch(Level level) {
        return placements
                .apply(level)
                .map(placement -> Names.key(placement.getSpec().getGame()))
                .filter(game -> !game.isEmpty() && !settings.ownInventoryGames().contains(game))
                .isPresent();
    }

    /**
     * On SIGTERM Nukkit-MOT disconnects its players from another thread, while the game thread may still be ticking.
     */
    private void awaitLastTick() {
        if (!host.server().isPrimaryThread()) {
            await(() -> Arrays.stream(host.server().getPrimaryThread().getStackTrace())
                    .noneMatch(frame -> frame.getMethodName().equals("tickProcessor")));
        }
    }

    private void await(BooleanSupplier condition) {
        Instant deadline = host.loop().now().plus(STOP_LIMIT);
        while (!condition.getAsBoolean() && host.loop().now().isBefore(deadline)) {
            LockSupport.parkNanos(STOP_POLL.toNanos());
        }
    }
}
