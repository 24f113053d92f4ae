package dev.atoll.shard.report;

import cn.nukkit.Player;
import cn.nukkit.Server;
import cn.nukkit.event.entity.EntityLevelChangeEvent;
import cn.nukkit.event.level.LevelLoadEvent;
import cn.nukkit.event.level.LevelUnloadEvent;
import cn.nukkit.event.player.PlayerCommandPreprocessEvent;
import cn.nukkit.event.player.PlayerDeathEvent;
import cn.nukkit.event.player.PlayerGameModeChangeEvent;
import cn.nukkit.event.player.PlayerTeleportEvent;
import cn.nukkit.event.server.ServerCommandEvent;
import cn.nukkit.level.Level;
import dev.atoll.common.link.Peer;
import dev.atoll.shard.engine.Events;
import dev.atoll.shard.engine.Host;
import dev.atoll.shard.players.Roster;
import dev.atoll.v1.Load;
import dev.atoll.v1.PlayerState;
import dev.atoll.v1.ShardDelta;
import dev.atoll.v1.ShardProfile;
import dev.atoll.v1.ShardSnapshot;
import dev.atoll.v1.WorldState;
import java.time.Duration;
import java.util.Optional;
import java.util.function.Predicate;

/** Sends the snapshot and the deltas. */
public final class Reporter {
    private static final int PLAYER_ROUND_TICKS = 10;
    private static final int WORLD_ROUND_TICKS = 20;
    private static final Duration HEARTBEAT = Duration.ofSeconds(1);
    private static final double TICK_MILLIS = 50;

    private final Server server;
    private final Peer coordinator;
    private final Roster roster;
    private final Changes<PlayerState> players;
    private final Changes<WorldState> worlds;
    private Predicate<Player> withheld = player -> false;
    private long sequence;
    private boolean loadDue;
    private boolean commandRan;

    public Reporter(Host host, Roster roster, WorldStates worldStates) {
        this.server = host.server();
        this.coordinator = host.link().coordinator();
        this.roster = roster;
        // A name in another letter case is another entry, so that the old spelling is reported as gone.
        players = new Changes<>(
                name -> roster.find(name)
                        .filter(player -> player.getName().equals(name) && !withheld.test(player))
                        .map(PlayerStates::of),
                PLAYER_ROUND_TICKS);
        worlds = new Changes<>(
                name -> Optional.ofNullable(server.getLevelByName(name))
                        .filter(worldStates::shown)
                        .map(worldStates::of),
                WORLD_ROUND_TICKS);

        roster.onJoin(this::suspect);
        roster.onQuit(this::suspect);
        Events events = host.events();
        events.watch(PlayerTeleportEvent.class, event -> suspect(event.getPlayer()));
        events.watch(PlayerGameModeChangeEvent.class, event -> suspect(event.getPlayer()));
        events.watch(PlayerDeathEvent.class, event -> suspect(event.getEntity()));
        events.watch(EntityLevelChangeEvent.class, event -> {
            if (event.getEntity() instanceof Player player) {
                suspect(player);
            }
        });
        // The engines announce no change of tags or scores, and the next command may depend on one.
        events.watch(PlayerCommandPreprocessEvent.class, event -> commandRan = true);
        // This one comes on the console's thread, and the command is run some time in the next tick.
        events.watch(
                ServerCommandEvent.class,
                event -> host.loop().execute(() -> host.loop().nextTick(this::suspectEveryone)));
        events.watch(LevelLoadEvent.class, event -> suspect(event.getLevel()));
        events.watch(LevelUnloadEvent.class, event -> suspect(event.getLevel()));

        coordinator.beforeReply(this::flush);
        host.loop().every(HEARTBEAT, () -> loadDue = true);
        host.loop().everyTick(() -> {
            if (commandRan) {
                commandRan = false;
                suspectEveryone();
            }
            players.tick();
            worlds.tick();
            flush();
        });
    }

    public ShardSnapshot snapshot(ShardProfile profile) {
        sequence = 0;
        return ShardSnapshot.newBuilder()
                .setProfile(profile)
                .setLoad(load())
                .addAllWorlds(worlds.restart(server.getLevels().values().stream()
                        .map(Level::getFolderName)
                        .toList()))
                .addAllPlayers(players.restart(
                        roster.all().stream().map(Player::getName).toList()))
                .build();
    }

    /** Leaves these players out. Each must be {@linkplain #suspect(Player) suspected} when that ends. */
    public void withhold(Predicate<Player> arriving) {
        withheld = arriving;
    }

    /** Has the player read again for the next delta. */
    public void suspect(Player player) {
        if (coordinator.connected() && player.getName() != null) {
            players.suspect(player.getName());
        }
    }

    public void suspect(Level level) {
        if (coordinator.connected()) {
            worlds.suspect(level.getFolderName());
        }
    }

    /** After something that may have changed any player, such as a command. */
    public void suspectEveryone() {
        roster.all().forEach(this::suspect);
    }

    /** Sends what has changed among the suspects, ahead of whatever is sent next. */
    public void flush() {
        if (!coordinator.connected()) {
            return;
        }
        ShardDelta.Builder delta = ShardDelta.newBuilder();
        worlds.collect(delta::addWorlds, delta::addRemovedWorlds);
        players.collect(delta::addPlayers, delta::addRemovedPlayers);
        if (loadDue) {
            delta.setLoad(load());
            loadDue = false;
        }
        int changes = delta.getWorldsCount()
                + delta.getRemovedWorldsCount()
                + delta.getPlayersCount()
                + delta.getRemovedPlayersCount();
        if (changes > 0 || delta.hasLoad()) {
            coordinator.notice(delta.setSequence(++sequence).build());
        }
    }

    private Load load() {
        Runtime runtime = Runtime.getRuntime();
        return Load.newBuilder()
                .setTickMillis(Math.round(server.getTickUsageAverage() * TICK_MILLIS * 10) / 10.0)
                .setHeapUsedBytes(runtime.totalMemory() - runtime.freeMemory())
                .setHeapMaxBytes(runtime.maxMemory())
                .build();
    }
}
