package dev.atoll.coordinator.election;

import static java.util.concurrent.CompletableFuture.completedFuture;

import com.google.common.collect.Lists;
import dev.atoll.common.link.Peer;
import dev.atoll.coordinator.proxies.Proxies;
import dev.atoll.coordinator.rpc.Rpc;
import dev.atoll.coordinator.shards.Shards;
import dev.atoll.v1.FindLeaderRequest;
import dev.atoll.v1.FindLeaderResponse;
import dev.atoll.v1.LeaderServiceGrpc;
import dev.atoll.v1.Pulse;
import io.grpc.stub.StreamObserver;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;

/** Shows plugins that their leader still leads, and answers those that are looking for one. */
public final class LeaderService extends LeaderServiceGrpc.LeaderServiceImplBase {
    private static final Duration PULSE = Duration.ofSeconds(1);

    /** A large network gets its pulses in turns, because a command would otherwise wait behind all of them. */
    private static final int PULSES_AT_ONCE = 10;

    private final Term term;

    public LeaderService(Term term, Shards shards, Proxies proxies) {
        this.term = term;
        term.loop().every(PULSE, () -> {
            List<Peer> peers = new ArrayList<>();
            shards.all().forEach(shard -> peers.add(shard.peer()));
            proxies.all().forEach(proxy -> peers.add(proxy.peer()));
            List<List<Peer>> turns = Lists.partition(peers, PULSES_AT_ONCE);
            turns.stream().findFirst().ifPresent(this::pulse);
            for (int turn = 1; turn < turns.size(); turn++) {
                List<Peer> later = turns.get(turn);
                term.loop().after(PULSE.multipliedBy(turn).dividedBy(turns.size()), () -> pulse(later));
            }
        });
    }

    private void pulse(List<Peer> peers) {
        if (term.leased().getAsBoolean()) {
            peers.forEach(peer -> peer.notice(Pulse.getDefaultInstance()));
        }
    }

    @Override
    public void findLeader(FindLeaderRequest request, StreamObserver<FindLeaderResponse> response) {
        FindLeaderResponse.Builder answer = FindLeaderResponse.newBuilder()
                .setEpoch(term.epoch())
                .setLeased(term.leased().getAsBoolean());
        boolean prove = request.getProve() && answer.getLeased() && request.getLinkedEpoch() != term.epoch();
        Rpc.answer(
                response,
                () -> prove
                        ? term.store()
                                .write(List.of())
                                .handle((written, failure) ->
                                        answer.setProven(failure == null).build())
                        : completedFuture(answer.build()));
    }
}
