package dev.atoll.coordinator.simulation;

import dev.atoll.v1.ListMatchesRequest;
import dev.atoll.v1.ListPlayersRequest;
import dev.atoll.v1.ListShardsRequest;
import dev.atoll.v1.ListWorldsRequest;
import dev.atoll.v1.Match;
import dev.atoll.v1.MatchServiceGrpc;
import dev.atoll.v1.MatchState;
import dev.atoll.v1.Placement;
import dev.atoll.v1.PlayerServiceGrpc;
import dev.atoll.v1.Seat;
import dev.atoll.v1.Shard;
import dev.atoll.v1.ShardServiceGrpc;
import dev.atoll.v1.ShardStatus;
import dev.atoll.v1.WorldServiceGrpc;
import dev.atoll.v1.WorldStatus;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/** Compares what the leader says with what is true, as they must agree once the faults have ended. */
record Audit(Cluster cluster, Operator operator, Traffic traffic) {
    /** The first disagreement, if there is one. */
    Optional<String> discrepancy() {
        if (!cluster.linked()) {
            return Optional.of("a plugin has no link");
        }
        if (operator.unanswered() > 0) {
            return Optional.of("a request has no outcome");
        }
        for (Supplier<Optional<String>> check :
                List.<Supplier<Optional<String>>>of(this::shards, this::worlds, this::players, this::matches)) {
            Optional<String> found = check.get();
            if (found.isPresent()) {
                return found;
            }
        }
        return Optional.empty();
    }

    /** What the leader holds of the value that the operator wrote. */
    boolean draining() {
        return listShards().stream().anyMatch(shard -> shard.getStatus() == ShardStatus.SHARD_STATUS_DRAINING);
    }

    private Optional<String> shards() {
        List<Shard> listed = listShards();
        List<String> ready = namesOf(listed, ShardStatus.SHARD_STATUS_READY);
        List<String> draining = namesOf(listed, ShardStatus.SHARD_STATUS_DRAINING);
        if (ready.size() + draining.size() != cluster.shards.size()) {
            return Optional.of("only " + ready + " are ready");
        }
        if (traffic.drain().filter(wanted -> wanted == draining.isEmpty()).isPresent()) {
            return Optional.of("an acknowledged change to a drain was lost");
        }
        return cluster.proxies.stream()
                .flatMap(proxy -> differ("lobbies", proxy.openLobbies(), ready).stream())
                .findFirst();
    }

    private Optional<String> worlds() {
        List<String> listed = operator
                .await(WorldServiceGrpc.getListWorldsMethod(), ListWorldsRequest.getDefaultInstance())
                .orElse(List.of())
                .stream()
                .flatMap(answer -> answer.getWorldsList().stream())
                .filter(world -> world.hasPlacement())
                .map(world -> describe(world.getPlacement())
                        + (world.getStatus() == WorldStatus.WORLD_STATUS_READY ? "" : " " + world.getStatus()))
                .toList();
        List<Placement> real = existing();
        List<String> described = real.stream().map(Audit::describe).toList();
        if (real.stream().map(Placement::getKey).distinct().count() < real.size()) {
            return Optional.of("one key made two worlds: " + described);
        }
        return cluster.ledger.promised().stream()
                .map(Audit::describe)
                .filter(world -> !described.contains(world))
                .map(world -> "the acknowledged world " + world + " is gone")
                .findFirst()
                .or(() -> differ("worlds", listed, described));
    }

    private Optional<String> players() {
        List<String> listed = operator
                .await(PlayerServiceGrpc.getListPlayersMethod(), ListPlayersRequest.getDefaultInstance())
                .orElse(List.of())
                .stream()
                .flatMap(page -> page.getPlayersList().stream())
                .map(player -> player.getState().getName() + " in " + player.getShard() + "/"
                        + player.getState().getWorld())
                .toList();
        return differ("players", listed, whereabouts());
    }

    private Optional<String> matches() {
        List<Match> matches = operator
                .await(MatchServiceGrpc.getListMatchesMethod(), ListMatchesRequest.getDefaultInstance())
                .orElse(List.of())
                .stream()
                .flatMap(answer -> answer.getMatchesList().stream())
                .toList();
        for (Match match : matches) {
            if (match.getState() != MatchState.MATCH_STATE_RUNNING) {
                return Optional.of(match.getName() + " is still " + match.getState());
            }
            for (Seat seat : match.getSeatsList()) {
                if (!whereabouts().contains(seat.getPlayer() + " in " + match.getShard() + "/" + match.getName())) {
                    return Optional.of(seat.getPlayer() + " has a seat in " + match.getName() + " and is not there");
                }
            }
        }
        long arenas = existing().stream()
                .filter(world -> !world.getSpec().getGame().isEmpty())
                .count();
        return arenas == matches.size() + 1
                ? Optional.empty()
                : Optional.of(arenas + " arenas for " + matches.size() + " matches and a warm pool of 1");
    }

    private List<Shard> listShards() {
        return operator.await(ShardServiceGrpc.getListShardsMethod(), ListShardsRequest.getDefaultInstance())
                .map(answers -> answers.get(0).getShardsList())
                .orElse(List.of());
    }

    private List<Placement> existing() {
        return cluster.shards.stream().flatMap(shard -> shard.worlds().stream()).toList();
    }

    private List<String> whereabouts() {
        return cluster.shards.stream()
                .flatMap(shard -> shard.whereabouts().stream())
                .toList();
    }

    private static List<String> namesOf(List<Shard> shards, ShardStatus status) {
        return shards.stream()
                .filter(shard -> shard.getStatus() == status)
                .map(Shard::getName)
                .toList();
    }

    private static String describe(Placement placement) {
        return placement.getShard() + "/" + placement.getWorld();
    }

    private static Optional<String> differ(String what, List<String> listed, List<String> real) {
        return listed.stream().sorted().toList().equals(real.stream().sorted().toList())
                ? Optional.empty()
                : Optional.of("the " + what + " are listed as " + listed + " but are " + real);
    }
}
