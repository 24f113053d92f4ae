package dev.atoll.shard.players;

import cn.nukkit.Player;
import cn.nukkit.Server;
import cn.nukkit.event.entity.EntityLevelChangeEvent;
import cn.nukkit.level.Level;
import cn.nukkit.level.Location;
import cn.nukkit.network.protocol.TransferPacket;
import dev.atoll.common.Names;
import dev.atoll.common.Refusal;
import dev.atoll.common.link.Link;
import dev.atoll.common.loop.Loop;
import dev.atoll.shard.engine.Conversions;
import dev.atoll.shard.engine.Host;
import dev.atoll.v1.ExpectPlayer;
import dev.atoll.v1.GameMode;
import dev.atoll.v1.Landing;
import dev.atoll.v1.MovePlayer;
import dev.atoll.v1.RedirectPlayer;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/**
 * Lands players in worlds. What is needed to undo a landing is kept in the player's own saved data, so that one who
 * quits or crashes out of a match comes back to the lobby, in the mode that they had.
 */
public final class Landings {
    /** The world that Atoll put the player in, while that is not the default one. */
    private static final String VISITING = "AtollVisiting";

    private static final String EARLIER_MODE = "AtollEarlierMode";

    private record Expected(Landing landing, Loop.Timer expiry) {}

    private final Host host;
    private final Server server;
    private final Map<String, Expected> expected = new HashMap<>();

    public Landings(Host host, Roster roster) {
        this.host = host;
        this.server = host.server();
        Link link = host.link();
        link.onOrder(MovePlayer.class, move -> land(roster.require(move.getPlayer()), move.getLanding()));
        link.onOrder(ExpectPlayer.class, this::expect);
        link.onOrder(RedirectPlayer.class, redirect -> redirect(roster.require(redirect.getPlayer()), redirect));
        roster.onJoin(this::arrived);
        host.events().watch(EntityLevelChangeEvent.class, event -> {
            if (event.getEntity() instanceof Player player) {
                host.loop().execute(() -> endVisitIfLeft(player));
            }
        });
    }

    public void land(Player player, Landing landing) {
        Level level = level(landing);
        Location target = landing.hasPosition() ? Conversions.location(landing.getPosition(), level) : spawnOf(level);
        if (!player.teleport(target)) {
            throw Refusal.refused("a plugin on the shard cancelled the teleport of " + player.getName());
        }
        endVisitIfLeft(player);
        if (!level.equals(server.getDefaultLevel())) {
            player.namedTag.putString(VISITING, level.getFolderName());
        }
        if (landing.getGameMode() != GameMode.GAME_MODE_UNSPECIFIED) {
            if (player.namedTag.contains(VISITING) && !player.namedTag.contains(EARLIER_MODE)) {
                player.namedTag.putInt(EARLIER_MODE, player.getGamemode());
            }
            player.setGamemode(Conversions.engineMode(landing.getGameMode()));
        }
    }

    /** Lands the player at the spawn of this shard's default world. */
    public void landAtHome(Player player) {
        land(
                player,
                Landing.newBuilder()
                        .setWorld(server.getDefaultLevel().getFolderName())
                        .build());
    }

    /** Whether Atoll is moving the player to this shard. */
    public boolean expects(String player) {
        return expected.containsKey(Names.key(player));
    }

    private void expect(ExpectPlayer order) {
        String key = Names.key(order.getPlayer());
        Optional.ofNullable(expected.remove(key))
                .ifPresent(earlier -> earlier.expiry().cancel());
        if (order.hasLanding()) {
            // Checked now, so that nobody is sent across for a world that is not here.
            level(order.getLanding());
            Loop.Timer expiry =
                    host.loop().after(Duration.ofMillis(order.getExpiresInMillis()), () -> expected.remove(key));
            expected.put(key, new Expected(order.getLanding(), expiry));
        }
    }

    private void arrived(Player player) {
        Expected arrival = expected.remove(Names.key(player.getName()));
        try {
            if (arrival != null) {
                arrival.expiry().cancel();
                land(player, arrival.landing());
            } else if (player.namedTag.contains(VISITING)) {
                landAtHome(player);
            }
        } catch (Refusal refusal) {
            // The coordinator sees where the player really is, and reports that to whoever sent them.
            host.log().warn("Could not land " + player.getName() + ": " + refusal.getMessage());
            endVisitIfLeft(player);
        }
    }

    private void endVisitIfLeft(Player player) {
        if (!player.isOnline()
                || player.namedTag.getString(VISITING).equals(player.getLevel().getFolderName())) {
            return;
        }
        if (player.namedTag.contains(EARLIER_MODE)) {
            player.setGamemode(player.namedTag.getInt(EARLIER_MODE));
        }
        player.namedTag.remove(VISITING);
        player.namedTag.remove(EARLIER_MODE);
    }

    private Level level(Landing landing) {
        Level level = server.getLevelByName(landing.getWorld());
        if (level == null) {
            throw Refusal.notFound("the world " + landing.getWorld() + " is no longer loaded");
        }
        return level;
    }

    private static Location spawnOf(Level level) {
        // In a chunk that is not loaded, Nukkit-MOT takes the stored spawn as safe without looking.
        var spawn = level.getSpawnLocation();
        level.getChunk(spawn.getFloorX() >> 4, spawn.getFloorZ() >> 4, true);
        var safe = level.getSafeSpawn(spawn);
        return new Location(safe.getFloorX() + 0.5, Math.floor(safe.y), safe.getFloorZ() + 0.5, 0, 0, level);
    }

    /** The engines' own method would look the host up, on the game thread, and send the client the result. */
    private static void redirect(Player player, RedirectPlayer redirect) {
        TransferPacket packet = new TransferPacket();
        packet.address = redirect.getHost();
        packet.port = redirect.getPort();
        player.dataPacket(packet);
    }
}
