package dev.atoll.coordinator.worlds;

import dev.atoll.common.Refusal;
import dev.atoll.common.Words;
import dev.atoll.coordinator.players.Players;
import dev.atoll.coordinator.shards.LiveShard;
import dev.atoll.coordinator.shards.Shards;
import dev.atoll.v1.CreateWorldRequest;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Chooses the shard for a new world. */
public final class Placer {
    private static final double TICK_MILLIS = 50;

    private final Shards shards;
    private final Players players;
    private final Placements placements;

    public Placer(Shards shards, Players players, Placements placements) {
        this.shards = shards;
        this.players = players;
        this.placements = placements;
    }

    /** The least loaded shard that can take the world. {@code failed} holds the reasons of those already tried. */
    LiveShard choose(CreateWorldRequest request, Map<String, String> failed) {
        Collection<LiveShard> candidates =
                request.getShard().isEmpty() ? shards.all() : List.of(shards.require(request.getShard()));
        Map<String, String> obstacles = new TreeMap<>(failed);
        candidates.forEach(shard -> obstacle(shard).ifPresent(reason -> obstacles.putIfAbsent(shard.name(), reason)));
        return candidates.stream()
                .filter(shard -> !obstacles.containsKey(shard.name()))
                .min(Comparator.comparingDouble(this::load))
                .orElseThrow(() -> Refusal.refused(
                        obstacles.isEmpty()
                                ? "no shard is connected"
                                : obstacles.entrySet().stream()
                                        .map(obstacle -> obstacle.getKey() + ": " + obstacle.getValue())
                                        .collect(Collectors.joining("; ", "no shard can take the world (", ")"))));
    }

    private Optional<String> obstacle(LiveShard shard) {
        if (!shard.ready()) {
            return Optional.of(Words.of(shard.status()));
        }
        if (!shard.profile().getHostsWorlds()) {
            return Optional.of("hosts no worlds");
        }
        if (placements.on(shard.name()).size() >= shard.profile().getMaxWorlds()) {
            return Optional.of("at its limit of " + Words.count(shard.profile().getMaxWorlds(), "world"));
        }
        return Optional.empty();
    }

    private double load(LiveShard shard) {
        return shard.load().getTickMillis() / TICK_MILLIS
                + (double) players.countOn(shard) / Math.max(1, shard.profile().getMaxPlayers())
                + 0.1 * placements.on(shard.name()).size();
    }
}
