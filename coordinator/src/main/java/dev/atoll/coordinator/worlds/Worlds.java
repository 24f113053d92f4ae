package dev.atoll.coordinator.worlds;

import static java.util.Objects.requireNonNull;
import static java.util.concurrent.CompletableFuture.completedFuture;

import com.google.common.base.Ascii;
import com.google.protobuf.Empty;
import dev.atoll.common.Names;
import dev.atoll.common.Refusal;
import dev.atoll.common.Words;
import dev.atoll.common.loop.Futures;
import dev.atoll.common.loop.Loop;
import dev.atoll.coordinator.players.Players;
import dev.atoll.coordinator.shards.LiveShard;
import dev.atoll.coordinator.shards.Shards;
import dev.atoll.v1.CreateWorldRequest;
import dev.atoll.v1.ExplainPlacementRequest;
import dev.atoll.v1.ExplainPlacementResponse;
import dev.atoll.v1.Placement;
import dev.atoll.v1.ShardVerdict;
import dev.atoll.v1.World;
import dev.atoll.v1.WorldState;
import dev.atoll.v1.WorldStatus;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Makes and deletes worlds. A placement is stored before its shard is asked, so no world exists without a record. */
public final class Worlds {
    private static final int MAX_STEM_LENGTH = 56;
    private static final int MAX_KEY_LENGTH = 200;

    private final Loop loop;
    private final Shards shards;
    private final Players players;
    private final Placements placements;
    private final Placer placer;
    private final Builds builds;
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
        this.builds = new Builds(loop, shards, placements, placer);
    }

    /** Told when a world's placement is dropped, whether it was deleted or lost with its shard. */
    public void onGone(Consumer<Placement> listener) {
        goneListeners.add(listener);
    }

    /** Completes once players can be sent to the world. */
    public CompletableFuture<Placement> create(CreateWorldRequest request) {
        return create(request, warnings -> {});
    }

    /** {@code warned} is told, before the end, where the world differs from its template. */
    CompletableFuture<Placement> create(CreateWorldRequest request, Consumer<List<String>> warned) {
        return Futures.attempt(() -> {
            if (request.getKey().length() > MAX_KEY_LENGTH) {
                throw Refusal.badInput("a key is at most " + MAX_KEY_LENGTH + " characters long");
            }
            Optional<Placement> earlier = placements.withKey(request.getKey());
            return earlier.isPresent() ? repeat(request, earlier.get()) : begin(request, warned);
        });
    }

    /** Completes once the world's folder is gone. Its players are moved to their shard's default world. */
    public CompletableFuture<Empty> delete(String name) {
        String key = Names.key(name);
        CompletableFuture<Placement> creation = creating.get(key);
        if (creation != null) {
            // A creation that fails leaves nothing to delete.
            return creation.handle((created, failure) -> failure == null ? delete(name) : Futures.done())
                    .thenCompose(deletion -> deletion);
        }
        CompletableFuture<Empty> deletion = deleting.get(key);
        if (deletion != null) {
            return deletion.copy();
        }
        return Futures.attempt(() -> {
            Placement placement = placements.named(name).orElseThrow(() -> notOurs(name));
            Optional<LiveShard> shard = shards.find(placement.getShard());
            if (shard.isEmpty() && placement.getSpec().getLasting()) {
                throw Refusal.refused(name + " is a lasting world on " + placement.getShard()
                        + ", which is offline; --force drops its record");
            }
            Share share = placements.shareOf(placement.getShard());
            share.leaving(placement, true);
            // An offline shard removes the folder itself when it returns.
            return tracked(
                    deleting,
                    key,
                    () -> shard.map(live -> Builds.removeFrom(live, placement.getWorld(), placement.getId()))
                            .orElseGet(Futures::done)
                            .whenComplete((removed, failure) -> share.leaving(placement, false))
                            .thenCompose(removed -> drop(placement)));
        });
    }

    /** Drops a world's record, whatever its state, and asks its shard to remove it without waiting for that. */
    CompletableFuture<Empty> abandon(String name) {
        return abandon(placements.named(name).orElseThrow(() -> notOurs(name)));
    }

    private CompletableFuture<Empty> abandon(Placement placement) {
        // A deletion that hangs must not be taken for that of a later world of the same name.
        deleting.remove(Names.key(placement.getWorld()));
        builds.cancel(placement);
        shards.find(placement.getShard())
                .ifPresent(shard -> Builds.removeFrom(shard, placement.getWorld(), placement.getId()));
        return drop(placement);
    }

    /** Drops the placements of a shard that will not return. */
    public CompletableFuture<List<Empty>> forget(String shard) {
        placements.abandoned().on(shard).forEach(build -> placements.abandoned().settle(build.getPlacementId()));
        return Futures.all(
                List.copyOf(placements.on(shard)).stream().map(this::abandon).toList());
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

    ExplainPlacementResponse explain(ExplainPlacementRequest request) {
        ExplainPlacementResponse.Builder why = ExplainPlacementResponse.newBuilder();
        if (request.hasProposal()) {
            List<ShardVerdict> verdicts = placer.survey(placer.demandOf(request.getProposal()));
            verdicts.stream()
                    .findFirst()
                    .filter(best -> best.getObstacle().isEmpty())
                    .ifPresent(best -> why.setShard(best.getShard()));
            return why.setPolicy(request.getProposal().getSpec().getPolicy())
                    .addAllVerdicts(verdicts)
                    .build();
        }
        Placement placement = placements
                .named(request.getWorld())
                .orElseThrow(() -> Refusal.notFound("Atoll has placed no world named " + request.getWorld()));
        return why.setShard(placement.getShard())
                .setPolicy(placement.getSpec().getPolicy())
                .addAllVerdicts(placement.getVerdictsList())
                .build();
    }

    /** Takes over the wait for a world that an earlier leader asked for. */
    CompletableFuture<Placement> resume(LiveShard shard, Placement placement) {
        return tracked(creating, Names.key(placement.getWorld()), () -> builds.resume(shard, placement));
    }

    CompletableFuture<Empty> drop(Placement placement) {
        boolean known = placements.named(placement.getWorld()).equals(Optional.of(placement));
        CompletableFuture<Empty> dropped = placements.remove(placement);
        if (known) {
            goneListeners.forEach(listener -> listener.accept(placement));
        }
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

    private CompletableFuture<Placement> begin(CreateWorldRequest request, Consumer<List<String>> warned) {
        Demand demand = placer.demandOf(request);
        String name = request.getName().isEmpty() ? freshName(demand) : requireFree(request.getName());
        return tracked(creating, Names.key(name), () -> builds.place(demand, name, warned));
    }

    private String requireFree(String name) {
        holderOf(Names.require("world", name)).ifPresent(shard -> {
            throw Refusal.refused("a world named " + name + " already exists on " + shard);
        });
        return name;
    }

    /** Worlds that Atoll did not make are not searched: a shard that has the name refuses, and is passed over. */
    private String freshName(Demand demand) {
        String stem = Ascii.truncate(demand.stem(), MAX_STEM_LENGTH, "");
        return Stream.generate(() ->
                        stem + "-" + HexFormat.of().toHexDigits(loop.random().nextLong(), 6))
                .filter(name -> placements.named(name).isEmpty())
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
        Futures.relay(Futures.attempt(work).whenComplete((value, failure) -> running.remove(key, outcome)), outcome);
        return outcome.copy();
    }
}
