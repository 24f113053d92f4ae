package dev.atoll.coordinator.status;

import dev.atoll.coordinator.election.Term;
import dev.atoll.coordinator.maintenance.MaintenanceMode;
import dev.atoll.coordinator.players.Players;
import dev.atoll.coordinator.proxies.Proxies;
import dev.atoll.coordinator.rpc.Rpc;
import dev.atoll.coordinator.shards.LiveShard;
import dev.atoll.coordinator.shards.Shards;
import dev.atoll.v1.GetStatusRequest;
import dev.atoll.v1.GetStatusResponse;
import dev.atoll.v1.StatusServiceGrpc;
import io.grpc.stub.StreamObserver;

/** The network at a glance. */
public final class StatusService extends StatusServiceGrpc.StatusServiceImplBase {
    private final Term term;
    private final Shards shards;
    private final Proxies proxies;
    private final Players players;
    private final MaintenanceMode maintenance;

    public StatusService(Term term, Shards shards, Proxies proxies, Players players, MaintenanceMode maintenance) {
        this.maintenance = maintenance;
        this.term = term;
        this.shards = shards;
        this.proxies = proxies;
        this.players = players;
    }

    @Override
    public void getStatus(GetStatusRequest request, StreamObserver<GetStatusResponse> response) {
        Rpc.answerNow(response, this::describe);
    }

    GetStatusResponse describe() {
        return GetStatusResponse.newBuilder()
                .setLeader(term.leader().toString())
                .setEpoch(term.epoch())
                .setRedisReachable(term.redisReachable().getAsBoolean())
                .setShards(shards.all().size())
                .setReadyShards(
                        (int) shards.all().stream().filter(LiveShard::ready).count())
                .addAllProxies(
                        proxies.all().stream().map(Proxies.LiveProxy::name).toList())
                .setWorlds(shards.all().stream()
                        .mapToInt(shard -> shard.worlds().size())
                        .sum())
                .setPlayers(players.all().size())
                .setMaintenance(maintenance.current().getEnabled())
                .build();
    }
}
