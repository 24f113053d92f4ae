package dev.atoll.coordinator.rpc;

import dev.atoll.v1.Frame;
import dev.atoll.v1.LinkServiceGrpc;
import io.grpc.stub.StreamObserver;

/** Hands each stream to the links of its kind. */
public final class LinkService extends LinkServiceGrpc.LinkServiceImplBase {
    private final Links<?> shards;
    private final Links<?> proxies;

    public LinkService(Links<?> shards, Links<?> proxies) {
        this.shards = shards;
        this.proxies = proxies;
    }

    @Override
    public StreamObserver<Frame> linkShard(StreamObserver<Frame> responses) {
        return shards.accept(responses);
    }

    @Override
    public StreamObserver<Frame> linkProxy(StreamObserver<Frame> responses) {
        return proxies.accept(responses);
    }
}
