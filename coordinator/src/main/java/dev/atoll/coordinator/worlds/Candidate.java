package dev.atoll.coordinator.worlds;

import dev.atoll.common.Words;
import dev.atoll.coordinator.players.Players;
import dev.atoll.coordinator.shards.LiveShard;
import dev.atoll.coordinator.templates.ShardCaches;
import dev.atoll.coordinator.templates.Templates;
import dev.atoll.v1.PlacementPolicy;
import dev.atoll.v1.ShardProfile;
import dev.atoll.v1.ShardVerdict;
import dev.atoll.v1.WorldSpec;
import java.util.Optional;

/** A connected shard, as a place for worlds. */
final class Candidate {
    private static final double TICK_MILLIS = 50;
    // A full tick, or a full house, is a load of 1. The heap counts less, since its figure includes garbage.
    private static final double FULL_HEAP = 0.25;
    private static final double FULL_TICKING_BUDGET = 0.5;
    private static final double PER_WORLD = 0.05;
    private static final double PER_WORLD_IN_FLIGHT = 0.05;
    private static final double CACHE_BONUS = 0.15;

    private static final double COMFORTABLE_TICK_MILLIS = 35;
    private static final double COMFORTABLE_HEAP = 0.85;
    private static final int COMFORTABLE_IN_FLIGHT = 16;
    /** More than any load, so that a shard without headroom ranks behind all that have it. */
    private static final double NO_HEADROOM = 1e9;

    private final LiveShard shard;
    private final Share share;
    private final Players players;
    private final ShardCaches caches;
    /** Not a number when it must be worked out again. */
    private double knownLoad = Double.NaN;

    Candidate(LiveShard shard, Share share, Players players, ShardCaches caches) {
        this.shard = shard;
        this.share = share;
        this.players = players;
        this.caches = caches;
        share.onChange(this::changed);
    }

    LiveShard shard() {
        return shard;
    }

    void changed() {
        knownLoad = Double.NaN;
    }

    /** What its {@link #rank} is at best. Cheap, so that most of a large network needs no closer look. */
    double bestRank(boolean packed, boolean templated) {
        if (Double.isNaN(knownLoad)) {
            knownLoad = load();
        }
        return (packed ? -knownLoad : knownLoad) - (templated ? CACHE_BONUS : 0);
    }

    /** Why it cannot take the world. Load is never a reason: only limits are. */
    Optional<String> obstacle(Demand demand) {
        ShardProfile profile = shard.profile();
        WorldSpec spec = demand.spec();
        if (!shard.ready()) {
            return Optional.of(Words.of(shard.status()));
        }
        if (!profile.getHostsWorlds()) {
            return Optional.of("hosts no worlds");
        }
        for (var label : spec.getShardLabelsMap().entrySet()) {
            if (!label.getValue().equals(profile.getLabelsMap().get(label.getKey()))) {
                return Optional.of("lacks the label " + label.getKey() + "=" + label.getValue());
            }
        }
        if (!spec.getFingerprint().isEmpty() && !spec.getFingerprint().equals(shard.fingerprint())) {
            return Optional.of("has another registry fingerprint");
        }
        String format = demand.template()
                .map(template -> template.getContent().getFormat())
                .orElse("");
        if (!format.isEmpty() && !Templates.reads(profile, format)) {
            return Optional.of(
                    "its engine, " + profile.getEngine() + ", cannot read a world in the " + format + " format");
        }
        if (share.worlds() >= profile.getMaxWorlds()) {
            return Optional.of("at its limit of " + Words.count(profile.getMaxWorlds(), "world"));
        }
        if (spec.getSeats() > 0 && players.countOn(shard) + spec.getSeats() > profile.getMaxPlayers()) {
            return Optional.of("has no room for " + Words.count(spec.getSeats(), "more player"));
        }
        if (demand.tickingChunks() > 0
                && (long) tickingChunks() + demand.tickingChunks() > profile.getMaxTickingChunks()) {
            return Optional.of("has no room for " + Words.count(demand.tickingChunks(), "more ticking chunk"));
        }
        return Optional.empty();
    }

    /** The lowest wins. */
    double rank(Demand demand) {
        double bonus = cached(demand) ? CACHE_BONUS : 0;
        if (!headroom(demand)) {
            return NO_HEADROOM + load() - bonus;
        }
        return (demand.spec().getPolicy() == PlacementPolicy.PLACEMENT_POLICY_PACK ? -load() : load()) - bonus;
    }

    ShardVerdict verdict(Demand demand, String obstacle) {
        return ShardVerdict.newBuilder()
                .setShard(shard.name())
                .setObstacle(obstacle)
                .setLoad(load())
                .setTickMillis(shard.load().getTickMillis())
                .setHeapShare(heapShare())
                .setPlayers(players.countOn(shard))
                .setWorlds(share.worlds())
                .setTickingChunks(tickingChunks())
                .setInFlight(share.inFlight())
                .setCached(cached(demand))
                .setHeadroom(headroom(demand))
                .build();
    }

    private double load() {
        ShardProfile profile = shard.profile();
        return shard.load().getTickMillis() / TICK_MILLIS
                + FULL_HEAP * heapShare()
                + (double) expectedPlayers() / Math.max(1, profile.getMaxPlayers())
                + FULL_TICKING_BUDGET * tickingChunks() / Math.max(1, profile.getMaxTickingChunks())
                + PER_WORLD * share.worlds()
                + PER_WORLD_IN_FLIGHT * share.inFlight();
    }

    private boolean headroom(Demand demand) {
        return shard.load().getTickMillis() < COMFORTABLE_TICK_MILLIS
                && heapShare() < COMFORTABLE_HEAP
                && share.inFlight() < COMFORTABLE_IN_FLIGHT
                && expectedPlayers() + demand.spec().getSeats()
                        <= shard.profile().getMaxPlayers();
    }

    private boolean cached(Demand demand) {
        return demand.template()
                .filter(template -> caches.holding(template).contains(shard) || share.fetching(template))
                .isPresent();
    }

    private int expectedPlayers() {
        return players.countOn(shard) + share.arrivingSeats();
    }

    private double heapShare() {
        long max = shard.load().getHeapMaxBytes();
        return max <= 0 ? 0 : (double) shard.load().getHeapUsedBytes() / max;
    }

    private int tickingChunks() {
        return shard.tickingChunks() + share.arrivingChunks();
    }
}
