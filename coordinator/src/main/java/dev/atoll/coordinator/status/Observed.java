package dev.atoll.coordinator.status;

import dev.atoll.coordinator.election.Term;
import dev.atoll.coordinator.maintenance.MaintenanceMode;
import dev.atoll.coordinator.matchmaking.Matchmaking;
import dev.atoll.coordinator.players.Players;
import dev.atoll.coordinator.proxies.Proxies;
import dev.atoll.coordinator.registry.Registry;
import dev.atoll.coordinator.rollout.RolloutService;
import dev.atoll.coordinator.shards.Shards;
import dev.atoll.coordinator.worlds.Placements;

/** The concerns that an overview is drawn from. */
public record Observed(
        Term term,
        Shards shards,
        Proxies proxies,
        Players players,
        Placements placements,
        Registry registry,
        Matchmaking matchmaking,
        RolloutService rollouts,
        MaintenanceMode maintenance,
        StatusService status,
        ShardService shardList) {}
