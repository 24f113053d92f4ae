package dev.atoll.coordinator.drain;

import dev.atoll.coordinator.rpc.Rpc;
import dev.atoll.v1.AwaitDrainedRequest;
import dev.atoll.v1.AwaitDrainedResponse;
import dev.atoll.v1.DrainServiceGrpc;
import io.grpc.stub.StreamObserver;
import java.time.Duration;

/** Tells an operator when a draining shard can be stopped. */
public final class DrainService extends DrainServiceGrpc.DrainServiceImplBase {
    private static final long MAX_WAIT_MILLIS = 60_000;

    private final Drains drains;

    public DrainService(Drains drains) {
        this.drains = drains;
    }

    @Override
    public void awaitDrained(AwaitDrainedRequest request, StreamObserver<AwaitDrainedResponse> response) {
        Duration limit = Duration.ofMillis(Math.min(request.getWaitMillis(), MAX_WAIT_MILLIS));
        Rpc.answer(response, () -> drains.awaitEmpty(request.getShard(), limit));
    }
}
