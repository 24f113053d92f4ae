package dev.atoll.coordinator.matches;

import com.google.protobuf.Empty;
import dev.atoll.common.Names;
import dev.atoll.common.Refusal;
import dev.atoll.common.loop.Futures;
import dev.atoll.common.loop.Loop;
import dev.atoll.coordinator.games.Games;
import dev.atoll.coordinator.worlds.Placements;
import dev.atoll.coordinator.worlds.Worlds;
import dev.atoll.v1.CreateWorldRequest;
import dev.atoll.v1.Game;
import dev.atoll.v1.Placement;
import dev.atoll.v1.WorldSpec;
import dev.atoll.v1.WorldStatus;
import java.time.Duration;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Makes and deletes the worlds of games. A placement's key says that it is one, and of which revision of its game, so
 * a new leader needs no other record to find the warm pools.
 */
public final class Arenas {
    private static final Logger LOG = LoggerFactory.getLogger(Arenas.class);
    private static final String KEY_PREFIX = "arena/";
    private static final Duration RETRY = Duration.ofSeconds(5);

    private final Loop loop;
    private final Games games;
    private final Placements placements;
    private final Worlds worlds;
    /** By key. The others are held: being made, set aside for a match, in use or being deleted. */
    private final Map<String, Placement> spare = new LinkedHashMap<>();

    private final Map<String, Integer> turns = new HashMap<>();
    private final Map<String, String> problems = new HashMap<>();

    public Arenas(Loop loop, Games games, Placements placements, Worlds worlds) {
        this.loop = loop;
        this.games = games;
        this.placements = placements;
        this.worlds = worlds;
        placements.all().stream()
                .filter(placement -> placement.getKey().startsWith(KEY_PREFIX)
                        && !placement.getSpec().getGame().isEmpty())
                .forEach(this::release);
        worlds.onGone(gone -> spare.remove(gone.getKey()));
        games.onChange(game -> problems.remove(Names.key(game.getName())));
    }

    /** Why the last attempt to make a world for the game failed. Empty if it did not. */
    public String problemOf(String game) {
        return problems.getOrDefault(Names.key(game), "");
    }

    void release(Placement arena) {
        find(arena.getWorld(), arena.getId()).ifPresent(placed -> spare.put(placed.getKey(), placed));
    }

    void hold(Placement arena) {
        spare.remove(arena.getKey());
    }

    List<Placement> spare() {
        return List.copyOf(spare.values());
    }

    Optional<Placement> find(String world, String placementId) {
        return placements.named(world).filter(placement -> placement.getId().equals(placementId));
    }

    void onGone(Consumer<Placement> listener) {
        worlds.onGone(listener);
    }

    boolean ready(Placement arena) {
        return worlds.statusOf(arena) == WorldStatus.WORLD_STATUS_READY;
    }

    boolean deleting(Placement arena) {
        return worlds.statusOf(arena) == WorldStatus.WORLD_STATUS_DELETING;
    }

    /** Whether it was made from its game's present definition, and from the present version of its map. */
    boolean current(Placement arena) {
        WorldSpec spec = arena.getSpec();
        try {
            return arena.getKey().startsWith(keyPrefix(spec.getGame()))
                    && games.worldsOf(games.require(spec.getGame())).stream()
                            .anyMatch(wanted -> wanted.getTemplate().equals(spec.getTemplate()));
        } catch (Refusal gameOrMapGone) {
            return false;
        }
    }

    /** Makes a world from the game's next map. It is held until it is released or gone. */
    CompletableFuture<Placement> make(Game game, String fingerprint, int seats) {
        String name = Names.key(game.getName());
        String key = keyPrefix(name) + UUID.randomUUID();
        return Futures.attempt(() -> {
                    List<WorldSpec> specs = games.worldsOf(game);
                    WorldSpec spec = specs.get(Math.floorMod(turns.merge(name, 1, Integer::sum) - 1, specs.size()));
                    return worlds.create(CreateWorldRequest.newBuilder()
                            .setKey(key)
                            .setSpec(
                                    spec.toBuilder().setFingerprint(fingerprint).setSeats(seats))
                            .build());
                })
                .whenComplete((arena, failure) -> {
                    if (failure == null) {
                        problems.remove(name);
                        return;
                    }
                    String problem = Refusal.from(failure).getMessage();
                    if (!problem.equals(problems.put(name, problem))) {
                        LOG.warn("Could not make a world for {}: {}", game.getName(), problem);
                    }
                });
    }

    /** Deletes the world. The future is that of the first attempt; others follow until the world is gone. */
    CompletableFuture<Empty> discard(Placement arena) {
        if (find(arena.getWorld(), arena.getId()).isEmpty()) {
            return Futures.done();
        }
        hold(arena);
        CompletableFuture<Empty> deletion = worlds.delete(arena.getWorld());
        Futures.onFailure(deletion, refusal -> {
            LOG.warn("Could not delete {}, and will try again: {}", arena.getWorld(), refusal.getMessage());
            loop.after(RETRY, () -> discard(arena));
        });
        return deletion;
    }

    private String keyPrefix(String game) {
        return KEY_PREFIX + games.revisionOf(game) + "/";
    }
}
