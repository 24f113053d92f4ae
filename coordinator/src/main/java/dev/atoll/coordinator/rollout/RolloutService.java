package dev.atoll.coordinator.rollout;

import dev.atoll.coordinator.drain.Drains;
import dev.atoll.coordinator.election.Term;
import dev.atoll.coordinator.messages.Messenger;
import dev.atoll.coordinator.players.Players;
import dev.atoll.coordinator.players.Transfers;
import dev.atoll.coordinator.proxies.Proxies;
import dev.atoll.coordinator.registry.Registry;
import dev.atoll.coordinator.rpc.Rpc;
import dev.atoll.coordinator.shards.Shards;
import dev.atoll.v1.AbortRolloutRequest;
import dev.atoll.v1.AwaitRolloutRequest;
import dev.atoll.v1.GetRegistryStatusRequest;
import dev.atoll.v1.GetRegistryStatusResponse;
import dev.atoll.v1.RevisionEntry;
import dev.atoll.v1.Rollout;
import dev.atoll.v1.RolloutServiceGrpc;
import dev.atoll.v1.RolloutState;
import dev.atoll.v1.StartRolloutRequest;
import io.grpc.stub.StreamObserver;

/** Shows an operator which shard runs what, and runs rollouts. */
public final class RolloutService extends RolloutServiceGrpc.RolloutServiceImplBase {
    private final Standings standings;
    private final Rollouts rollouts;

    /** Adds a listener, which must come after the one that keeps {@code transfers} up to date. */
    public RolloutService(
            Term term,
            Shards shards,
            Proxies proxies,
            Players players,
            Transfers transfers,
            Messenger messenger,
            Registry registry,
            Drains drains) {
        standings = new Standings(shards, registry);
        Clearance clearance = new Clearance(term.loop(), shards, players, transfers, drains);
        rollouts = new Rollouts(term, shards, standings, new Procedure(term, shards, standings, clearance));
        Returns returns = new Returns(term.loop(), shards, proxies, messenger);
        players.addListener(returns);
        proxies.consult(
                returns::expects,
                shard -> standings.entryOf(shard).map(RevisionEntry::getNumber).orElse(0));
    }

    /** In no state if there has been none. */
    public Rollout latest() {
        return rollouts.latest();
    }

    @Override
    public void getRegistryStatus(
            GetRegistryStatusRequest request, StreamObserver<GetRegistryStatusResponse> response) {
        Rpc.answerNow(response, () -> {
            GetRegistryStatusResponse.Builder status = GetRegistryStatusResponse.newBuilder()
                    .setNewest(standings.newest())
                    .addAllShards(standings.describeAll());
            if (rollouts.latest().getState() != RolloutState.ROLLOUT_STATE_UNSPECIFIED) {
                status.setRollout(rollouts.latest());
            }
            return status.build();
        });
    }

    @Override
    public void startRollout(StartRolloutRequest request, StreamObserver<Rollout> response) {
        Rpc.answer(response, () -> rollouts.start(request));
    }

    @Override
    public void awaitRollout(AwaitRolloutRequest request, StreamObserver<Rollout> response) {
        Rpc.answer(response, () -> rollouts.watch(request.getSeen()));
    }

    @Override
    public void abortRollout(AbortRolloutRequest request, StreamObserver<Rollout> response) {
        Rpc.answer(response, () -> rollouts.abort(request.getKey()));
    }
}
