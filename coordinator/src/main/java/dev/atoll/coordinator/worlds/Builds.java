package dev.atoll.coordinator.worlds;

import com.google.protobuf.Empty;
import dev.atoll.common.Refusal;
import dev.atoll.common.loop.Futures;
import dev.atoll.common.loop.Loop;
import dev.atoll.coordinator.shards.LiveShard;
import dev.atoll.coordinator.shards.Shards;
import dev.atoll.v1.AwaitWorld;
import dev.atoll.v1.BuildWarnings;
import dev.atoll.v1.BuildWorld;
import dev.atoll.v1.FailureCode;
import dev.atoll.v1.Placement;
import dev.atoll.v1.RemoveWorld;
import java.time.Duration;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Has shards build worlds, going on to the next when one fails or falls silent. */
final class Builds {
    private static final Logger LOG = LoggerFactory.getLogger(Builds.class);
    private static final Duration CALL_LIMIT = Duration.ofSeconds(60);
    private static final long SLOWEST_BYTES_PER_SECOND = 2 << 20;
    /** Long enough for a shard to reconnect, or to get through a pause. */
    private static final int SILENT_SECONDS = 10;
    /** A world that this many shards have failed to make is itself the trouble. */
    private static final int MAX_ATTEMPTS = 8;

    /** One shard's try. */
    private static final class Attempt {
        private final Placement placement;
        private final boolean replaceable;
        private final CompletableFuture<Empty> built = new CompletableFuture<>();
        private List<String> warnings = List.of();
        private int silentSeconds;

        Attempt(Placement placement, boolean replaceable) {
            this.placement = placement;
            this.replaceable = replaceable;
        }
    }

    private final Loop loop;
    private final Shards shards;
    private final Placements placements;
    private final Placer placer;
    /** By placement id. */
    private final Map<String, Attempt> attempts = new LinkedHashMap<>();

    Builds(Loop loop, Shards shards, Placements placements, Placer placer) {
        this.loop = loop;
        this.shards = shards;
        this.placements = placements;
        this.placer = placer;
        shards.handlers()
                .onNotice(
                        BuildWarnings.class,
                        (shard, notice) -> Optional.ofNullable(attempts.get(notice.getPlacementId()))
                                .filter(attempt -> attempt.placement.getShard().equalsIgnoreCase(shard.name()))
                                .ifPresent(attempt -> attempt.warnings = notice.getWarningsList()));
        loop.every(Duration.ofSeconds(1), () -> List.copyOf(attempts.values()).forEach(this::watch));
    }

    static Duration limitFor(Placement placement) {
        long bytes = placement.getTemplate().getContent().getBlob().getSize();
        return CALL_LIMIT.plusSeconds(bytes / SLOWEST_BYTES_PER_SECOND);
    }

    static CompletableFuture<Empty> removeFrom(LiveShard shard, String world, String placementId) {
        RemoveWorld remove = RemoveWorld.newBuilder()
                .setWorld(world)
                .setPlacementId(placementId)
                .build();
        return shard.peer().call(remove, Empty.class, CALL_LIMIT);
    }

    CompletableFuture<Placement> place(Demand demand, String name, Consumer<List<String>> warned) {
        return place(demand, name, warned, new HashMap<>());
    }

    CompletableFuture<Placement> resume(LiveShard shard, Placement placement) {
        AwaitWorld wait = AwaitWorld.newBuilder()
                .setWorld(placement.getWorld())
                .setPlacementId(placement.getId())
                .build();
        Attempt attempt = begin(placement, false);
        Futures.relay(shard.peer().call(wait, Empty.class, limitFor(placement)), attempt.built);
        return end(attempt).thenApply(built -> placement);
    }

    /** Fails the creation of this placement's world, if that is still going on. */
    void cancel(Placement placement) {
        Attempt attempt = attempts.remove(placement.getId());
        if (attempt != null) {
            attempt.built.completeExceptionally(new CancellationException());
        }
    }

    private CompletableFuture<Placement> place(
            Demand demand, String name, Consumer<List<String>> warned, Map<String, String> failed) {
        Placer.Choice choice = placer.choose(demand, failed);
        LiveShard shard = choice.shard();
        Placement.Builder decided = Placement.newBuilder()
                .setId(UUID.randomUUID().toString())
                .setWorld(name)
                .setShard(shard.name())
                .setSpec(demand.spec())
                .setKey(demand.request().getKey())
                .setCreatedUnixMillis(loop.now().toEpochMilli())
                .addAllVerdicts(choice.verdicts());
        demand.template().ifPresent(decided::setTemplate);
        Placement placement = decided.build();
        Attempt attempt = begin(placement, demand.request().getShard().isEmpty());
        CompletableFuture<Empty> stored = placements.add(placement);
        BuildWorld build = BuildWorld.newBuilder().setPlacement(placement).build();
        Futures.relay(
                stored.thenCompose(done -> attempt.built.isDone()
                        ? Futures.done()
                        : shard.peer().call(build, Empty.class, limitFor(placement))),
                attempt.built);
        return end(attempt)
                .thenApply(built -> {
                    warned.accept(attempt.warnings);
                    return placement;
                })
                .exceptionallyCompose(failure -> {
                    Refusal refusal = Refusal.from(failure);
                    if (refusal.getCause() instanceof CancellationException) {
                        throw Refusal.refused(name + " was deleted while it was being made");
                    }
                    if (stored.isCompletedExceptionally()) {
                        throw refusal;
                    }
                    LOG.warn("{} could not make {}: {}", shard.name(), name, refusal.getMessage());
                    failed.put(shard.name(), refusal.getMessage());
                    placements.abandoned().add(placement);
                    // The next placement is indexed before anything else runs, so the request's key is never free.
                    placements.remove(placement);
                    // After a time-out it may yet make the world, so this follows the request in its stream.
                    removeFrom(shard, name, placement.getId())
                            .thenRun(() -> placements.abandoned().settle(placement.getId()));
                    if (refusal.code() == FailureCode.FAILURE_CODE_BAD_INPUT) {
                        throw refusal;
                    }
                    if (failed.size() == MAX_ATTEMPTS) {
                        throw Refusal.failed(MAX_ATTEMPTS + " shards could not make the world; the last, "
                                + shard.name() + ": " + refusal.getMessage());
                    }
                    return place(demand, name, warned, failed);
                });
    }

    private Attempt begin(Placement placement, boolean replaceable) {
        Attempt attempt = new Attempt(placement, replaceable);
        attempts.put(placement.getId(), attempt);
        placements.shareOf(placement.getShard()).arriving(placement, true);
        return attempt;
    }

    private CompletableFuture<Empty> end(Attempt attempt) {
        return attempt.built.whenComplete((built, failure) -> {
            attempts.remove(attempt.placement.getId());
            placements.shareOf(attempt.placement.getShard()).arriving(attempt.placement, false);
        });
    }

    private void watch(Attempt attempt) {
        boolean heard = shards.find(attempt.placement.getShard())
                .filter(LiveShard::responsive)
                .isPresent();
        attempt.silentSeconds = heard ? 0 : attempt.silentSeconds + 1;
        if (attempt.replaceable && attempt.silentSeconds >= SILENT_SECONDS) {
            attempt.built.completeExceptionally(Refusal.lost("it fell silent while it made the world"));
        }
    }
}
