package dev.atoll.coordinator.worlds;

import static java.util.Objects.requireNonNull;
import static java.util.concurrent.CompletableFuture.completedFuture;

import com.google.protobuf.Empty;
import dev.atoll.common.Names;
import dev.atoll.common.Refusal;
import dev.atoll.common.Words;
import dev.atoll.common.loop.Futures;
import dev.atoll.common.loop.Loop;
import dev.atoll.coordinator.players.Players;
import dev.atoll.coordinator.shards.LiveShard;
import dev.atoll.coordinator.shards.Shards;
import dev.atoll.v1.BuildWorld;
import dev.atoll.v1.CreateWorldRequest;
import dev.atoll.v1.Placement;
import dev.atoll.v1.RemoveWorld;
import dev.atoll.v1.World;
import dev.atoll.v1.WorldSpec;
import dev.atoll.v1.WorldState;
import dev.atoll.v1.WorldStatus;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Makes and deletes worlds. A placement is stored before its shard is asked, so no world exists without a record. */
public final class Worlds {
    private static final Logger LOG = LoggerFactory.getLogger(Worlds.class);
    private static final Duration CALL_LIMIT = Duration.ofSeconds(30);
    private static final int MAX_KEY_LENGTH = 200;

    private final Loop loop;
    private final Shards shards;
    private final Players players;
    private final Placements placements;
    private final Placer placer;
    /** By lower-cased name, as is {@code deleting}. */
    private final Map<String, CompletableFuture<Placement>> creating = new HashMap<>();

    private final Map<String, CompletableFuture<Empty>> deleting = new HashMap<>();
    private final List<Consumer<Placement>> goneListeners = new ArrayList<>();

    public Worlds(Loop loop, Shards shards, Players players, Placements placements, Placer placer) {
        this.loop = loop;
        this.shards = shards;
        this.players = players;
        this.placements = placements;
        this.placer = placer;
    }

    /** Told when a world's placement is dropped, whether it was deleted or lost with its shard. */
    public void onGone(Consumer<Placement> listener) {
        goneListeners.add(listener);
    }

    /** Completes once players can be sent to the world. */
    public CompletableFuture<Placement> create(CreateWorldRequest request) {
        return Futures.attempt(() -> {
            if (request.getKey().length() > MAX_KEY_LENGTH) {
                throw Refusal.badInput("a key is at most " + MAX_KEY_LENGTH + " characters long");
            }
            Optional<Placement> earlier = placements.withKey(request.getKey());
            return earlier.isPresent() ? repeat(request, earlier.get()) : begin(request);
        });
    }

    /** Completes once the world's folder is gone. Its players are moved to their shard's default world. */
    public CompletableFuture<Empty> delete(String name) {
        String key = Names.key(name);
        CompletableFuture<Placement> creation = creating.get(key);
        if (creation != null) {
            return creation.thenCompose(created -> delete(name));
        }
        CompletableFuture<Empty> deletion = deleting.get(key);
        if (deletion != null) {
            return deletion.copy();
        }
        return Futures.attempt(() -> {
            Placement placement = placements.named(name).orElseThrow(() -> notOurs(name));
            Optional<LiveShard> shard = shards.find(placement.getShard());
            if (shard.isEmpty() && placement.getSpec().getLasting()) {
                throw Refusal.refused(name + " is a lasting world on " + placement.getShard() + ", which is offline");
            }
            // An offline shard removes the folder itself when it returns.
            return tracked(
                    deleting,
                    key,
                    () -> shard.map(live -> removeFrom(live, placement.getWorld(), placement.getId()))
                            .orElseGet(Futures::done)
                            .thenCompose(removed -> drop(placement)));
        });
    }

    /** Drops the placements of a shard that will not return. */
    public CompletableFuture<List<Empty>> forget(String shard) {
        return Futures.all(
                List.copyOf(placements.on(shard)).stream().map(this::drop).toList());
    }

    /** Every world, Atoll's or not, by shard and then name. */
    public List<World> list() {
        Stream<World> foreign = shards.all().stream()
                .flatMap(shard -> shard.worlds().stream()
                        .filter(state -> placements.of(state).isEmpty())
                        .map(state -> world(shard.name(), state.getName(), WorldStatus.WORLD_STATUS_READY)
                                .setState(state)
                                .build()));
        return Stream.concat(foreign, placements.all().stream().map(this::describe))
                .sorted(Comparator.comparing(World::getShard).thenComparing(World::getName))
                .toList();
    }

    public World describe(Placement placement) {
        World.Builder world = world(placement.getShard(), placement.getWorld(), statusOf(placement))
                .setPlacement(placement);
        stateOf(placement).ifPresent(world::setState);
        return world.build();
    }

    public WorldStatus statusOf(Placement placement) {
        String key = Names.key(placement.getWorld());
        if (creating.containsKey(key)) {
            return WorldStatus.WORLD_STATUS_CREATING;
        }
        if (deleting.containsKey(key)) {
            return WorldStatus.WORLD_STATUS_DELETING;
        }
        return stateOf(placement).isPresent() ? WorldStatus.WORLD_STATUS_READY : WorldStatus.WORLD_STATUS_OFFLINE;
    }

    CompletableFuture<Empty> removeFrom(LiveShard shard, String world, String placementId) {
        RemoveWorld remove = RemoveWorld.newBuilder()
                .setWorld(world)
                .setPlacementId(placementId)
                .build();
        return shard.peer().call(remove, Empty.class, CALL_LIMIT);
    }

    CompletableFuture<Empty> drop(Placement placement) {
        CompletableFuture<Empty> dropped = placements.remove(placement);
        goneListeners.forEach(listener -> listener.accept(placement));
        return dropped;
    }

    private CompletableFuture<Placement> repeat(CreateWorldRequest request, Placement earlier) {
        if (!request.getName().isEmpty() && !request.getName().equalsIgnoreCase(earlier.getWorld())) {
            throw Refusal.refused("the key '" + request.getKey() + "' already made the world " + earlier.getWorld());
        }
        WorldStatus status = statusOf(earlier);
        return switch (status) {
            case WORLD_STATUS_CREATING ->
                requireNonNull(creating.get(Names.key(earlier.getWorld()))).copy();
            case WORLD_STATUS_READY -> completedFuture(earlier);
            default ->
                throw Refusal.refused("the key '" + request.getKey() + "' made the world " + earlier.getWorld() + " on "
                        + earlier.getShard() + ", which is " + Words.of(status));
        };
    }

    private CompletableFuture<Placement> begin(CreateWorldRequest request) {
        String name =
                request.getName().isEmpty() ? freshName(request.getSpec()) : Names.require("world", request.getName());
        holderOf(name).ifPresent(shard -> {
            throw Refusal.refused("a world named " + name + " already exists on " + shard);
        });
        return tracked(creating, Names.key(name), () -> place(request, name, new HashMap<>()));
    }

    private CompletableFuture<Placement> place(CreateWorldRequest request, String name, Map<String, String> failed) {
        LiveShard shard = placer.choose(request, failed);
        Placement placement = Placement.newBuilder()
                .setId(UUID.randomUUID().toString())
                .setWorld(name)
                .setShard(shard.name())
                .setSpec(request.getSpec())
                .setKey(request.getKey())
                .setCreatedUnixMillis(loop.now().toEpochMilli())
                .build();
        BuildWorld build = BuildWorld.newBuilder().setPlacement(placement).build();
        return placements
                .add(placement)
                .thenCompose(stored -> shard.peer()
                        .call(build, Empty.class, CALL_LIMIT)
                        .thenApply(built -> placement)
                        .exceptionallyCompose(failure -> {
                            String reason = Refusal.from(failure).getMessage();
                            LOG.warn("{} could not make {}: {}", shard.name(), name, reason);
                            failed.put(shard.name(), reason);
                            placements.remove(placement);
                            // After a time-out it may yet make the world, so this follows the request in its stream.
                            removeFrom(shard, name, placement.getId());
                            return place(request, name, failed);
                        }));
    }

    private String freshName(WorldSpec spec) {
        String stem = spec.getGame().isEmpty() ? "void" : spec.getGame();
        return Stream.generate(() -> stem + "-"
                        + HexFormat.of().toHexDigits(ThreadLocalRandom.current().nextLong(), 6))
                .filter(name -> holderOf(name).isEmpty())
                .findFirst()
                .orElseThrow();
    }

    private Optional<String> holderOf(String name) {
        return placements
                .named(name)
                .map(Placement::getShard)
                .or(() -> shards.all().stream()
                        .filter(shard -> shard.world(name).isPresent())
                        .map(LiveShard::name)
                        .findFirst());
    }

    private Refusal notOurs(String name) {
        return holderOf(name).isPresent()
                ? Refusal.refused("Atoll did not create the world " + name + ", and will not delete it")
                : Refusal.notFound("no world named " + name + " exists");
    }

    private Optional<WorldState> stateOf(Placement placement) {
        return shards.find(placement.getShard())
                .flatMap(shard -> shard.world(placement.getWorld()))
                .filter(state -> state.getPlacementId().equals(placement.getId()));
    }

    private World.Builder world(String shard, String name, WorldStatus status) {
        return World.newBuilder()
                .setName(name)
                .setShard(shard)
                .setStatus(status)
                .setPlayers(players.in(shard, name).size());
    }

    /** Lists the work for as long as it runs, and unlists it before anyone hears of its end. */
    private static <T> CompletableFuture<T> tracked(
            Map<String, CompletableFuture<T>> running, String key, Supplier<CompletableFuture<T>> work) {
        CompletableFuture<T> outcome = new CompletableFuture<>();
        running.put(key, outcome);
        Futures.relay(Futures.attempt(work).whenComplete((value, failure) -> running.remove(key)), outcome);
        return outcome.copy();
    }
}
