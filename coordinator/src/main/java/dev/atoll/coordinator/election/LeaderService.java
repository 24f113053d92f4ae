package dev.atoll.coordinator.election;

import static java.util.concurrent.CompletableFuture.completedFuture;

import dev.atoll.coordinator.proxies.Proxies;
import dev.atoll.coordinator.rpc.Rpc;
import dev.atoll.coordinator.shards.Shards;
import dev.atoll.v1.FindLeaderRequest;
import dev.atoll.v1.FindLeaderResponse;
import dev.atoll.v1.LeaderServiceGrpc;
import dev.atoll.v1.Pulse;
import io.grpc.stub.StreamObserver;
import java.time.Duration;
import java.util.List;

/** Shows plugins that their leader still leads, and answers those that are looking for one. */
public final class LeaderService extends LeaderServiceGrpc.LeaderServiceImplBase {
    private static final Duration PULSE = Duration.ofSeconds(1);

    private final Term term;

    public LeaderService(Term term, Shards shards, Proxies proxies) {
        this.term = term;
        term.loop().every(PULSE, () -> {
            if (term.leased().getAsBoolean()) {
                shards.all().forEach(shard -> shard.peer().notice(Pulse.getDefaultInstance()));
                proxies.all().forEach(proxy -> proxy.peer().notice(Pulse.getDefaultInstance()));
            }
        });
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
