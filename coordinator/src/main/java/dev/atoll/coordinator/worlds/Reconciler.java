package dev.atoll.coordinator.worlds;

import com.google.protobuf.Empty;
import dev.atoll.common.Names;
import dev.atoll.common.loop.Futures;
import dev.atoll.common.loop.Loop;
import dev.atoll.coordinator.shards.LiveShard;
import dev.atoll.coordinator.shards.ShardListener;
import dev.atoll.v1.FailureCode;
import dev.atoll.v1.Placement;
import dev.atoll.v1.ShardDelta;
import dev.atoll.v1.ShardSnapshot;
import dev.atoll.v1.WorldSpec;
import dev.atoll.v1.WorldState;
import dev.atoll.v1.WorldStatus;
import java.time.Duration;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Brings placements and shards back into agreement after a crash, a time-out, or a change of leader. */
public final class Reconciler implements ShardListener {
    private static final Logger LOG = LoggerFactory.getLogger(Reconciler.class);
    /** For what could not be put right at once, as when a shard was hung or Redis away. */
    private static final Duration AGAIN = Duration.ofSeconds(10);

    private static final Set<FailureCode> UNANSWERED =
            Set.of(FailureCode.FAILURE_CODE_TIMED_OUT, FailureCode.FAILURE_CODE_LOST);

    private final Placements placements;
    private final Worlds worlds;
    private final Loop loop;
    /** The ids of placements that an earlier leader made, whose shards may still be making their worlds. */
    private final Set<String> inherited = new HashSet<>();
    /** The ids of the leftovers that are being removed. */
    private final Set<String> removing = new HashSet<>();

    private final Map<String, LiveShard> connected = new HashMap<>();
    private final Map<LiveShard, Loop.Timer> reviews = new HashMap<>();

    public Reconciler(Loop loop, Placements placements, Worlds worlds) {
        this.loop = loop;
        this.placements = placements;
        this.worlds = worlds;
        placements.all().forEach(placement -> inherited.add(placement.getId()));
    }

    @Override
    public void connected(LiveShard shard, ShardSnapshot snapshot) {
        connected.put(Names.key(shard.name()), shard);
        // Each at its own time: all the worlds of a large network at once would hold the loop.
        reviews.put(shard, loop.every(AGAIN, () -> {
            if (shard.responsive()) {
                reconcile(shard);
            }
        }));
        reconcile(shard);
    }

    @Override
    public void disconnected(LiveShard shard) {
        connected.remove(Names.key(shard.name()));
        Optional.ofNullable(reviews.remove(shard)).ifPresent(Loop.Timer::cancel);
    }

    @Override
    public void reported(LiveShard shard, ShardDelta delta) {
        for (String removed : delta.getRemovedWorldsList()) {
            placements
                    .named(removed)
                    .filter(placement -> placement.getShard().equalsIgnoreCase(shard.name()))
                    .ifPresent(placement -> dropIfMissing(shard, placement));
        }
        delta.getWorldsList().forEach(world -> settleIfStray(shard, world));
    }

    private void reconcile(LiveShard shard) {
        List.copyOf(placements.on(shard.name())).forEach(placement -> check(shard, placement));
        shard.worlds().forEach(world -> settleIfStray(shard, world));
        placements
                .abandoned()
                .on(shard.name())
                .forEach(build -> remove(shard, build.getWorld(), build.getPlacementId()));
    }

    private void check(LiveShard shard, Placement placement) {
        if (inherited.remove(placement.getId()) && worlds.statusOf(placement) == WorldStatus.WORLD_STATUS_OFFLINE) {
            Futures.onFailure(worlds.resume(shard, placement), refusal -> {
                LiveShard live = connected.get(Names.key(shard.name()));
                // A shard that has not answered may yet come back with the world.
                if (live == null || UNANSWERED.contains(refusal.code())) {
                    inherited.add(placement.getId());
                } else {
                    dropIfMissing(live, placement);
                }
            });
        } else {
            dropIfMissing(shard, placement);
        }
    }

    private void dropIfMissing(LiveShard shard, Placement placement) {
        if (worlds.statusOf(placement) != WorldStatus.WORLD_STATUS_OFFLINE) {
            return;
        }
        LOG.info("{} no longer has the world {}", shard.name(), placement.getWorld());
        if (!placement.getSpec().getLasting()) {
            Builds.removeFrom(shard, placement.getWorld(), placement.getId());
        }
        warnIfFails(worlds.drop(placement), placement.getWorld());
    }

    private void settleIfStray(LiveShard shard, WorldState world) {
        if (world.getPlacementId().isEmpty() || placements.of(world).isPresent()) {
            return;
        }
        if (!world.getLasting() || placements.abandoned().has(world.getPlacementId())) {
            remove(shard, world.getName(), world.getPlacementId());
        } else if (placements.named(world.getName()).isEmpty()) {
            LOG.info("Adopting the lasting world {} on {}", world.getName(), shard.name());
            Placement adopted = Placement.newBuilder()
                    .setId(world.getPlacementId())
                    .setWorld(world.getName())
                    .setShard(shard.name())
                    .setSpec(WorldSpec.newBuilder().setLasting(true))
                    .setCreatedUnixMillis(loop.now().toEpochMilli())
                    .build();
            warnIfFails(placements.add(adopted), world.getName());
        }
    }

    private void remove(LiveShard shard, String world, String placementId) {
        if (removing.add(placementId)) {
            LOG.info("Removing the leftover world {} from {}", world, shard.name());
            CompletableFuture<Empty> removal = Builds.removeFrom(shard, world, placementId)
                    .whenComplete((removed, failure) -> removing.remove(placementId));
            removal.thenRun(() -> placements.abandoned().settle(placementId));
            warnIfFails(removal, world);
        }
    }

    private static void warnIfFails(CompletableFuture<Empty> step, String world) {
        Futures.onFailure(step, refusal -> LOG.warn("Could not reconcile {}: {}", world, refusal.getMessage()));
    }
}
