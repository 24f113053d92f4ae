package dev.atoll.coordinator.ticking;

import com.google.protobuf.Empty;
import dev.atoll.coordinator.players.Destinations;
import dev.atoll.coordinator.rpc.Rpc;
import dev.atoll.v1.AddTickingAreaRequest;
import dev.atoll.v1.AddTickingAreaResponse;
import dev.atoll.v1.HoldArea;
import dev.atoll.v1.ReleaseArea;
import dev.atoll.v1.RemoveTickingAreaRequest;
import dev.atoll.v1.RemoveTickingAreaResponse;
import dev.atoll.v1.TickingArea;
import dev.atoll.v1.TickingAreaServiceGrpc;
import io.grpc.stub.StreamObserver;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;

/** Adds and removes ticking areas for an operator. */
public final class TickingAreaService extends TickingAreaServiceGrpc.TickingAreaServiceImplBase {
    private static final Duration LIMIT = Duration.ofSeconds(15);

    private final Destinations destinations;

    public TickingAreaService(Destinations destinations) {
        this.destinations = destinations;
    }

    @Override
    public void addTickingArea(AddTickingAreaRequest request, StreamObserver<AddTickingAreaResponse> response) {
        Rpc.answer(response, () -> {
            TickingArea area = Areas.checked(request.getArea());
            Destinations.Destination at = destinations.resolve(request.getWorld(), "", "");
            return hold(at, area)
                    .thenApply(done -> AddTickingAreaResponse.newBuilder()
                            .setShard(at.shard().name())
                            .setWorld(at.world())
                            .build());
        });
    }

    @Override
    public void removeTickingArea(
            RemoveTickingAreaRequest request, StreamObserver<RemoveTickingAreaResponse> response) {
        Rpc.answer(response, () -> {
            Destinations.Destination at = destinations.resolve(request.getWorld(), "", "");
            return release(at, request.getName())
                    .thenApply(done -> RemoveTickingAreaResponse.newBuilder()
                            .setShard(at.shard().name())
                            .setWorld(at.world())
                            .build());
        });
    }

    static CompletableFuture<Empty> hold(Destinations.Destination at, TickingArea area) {
        return at.shard()
                .peer()
                .call(HoldArea.newBuilder().setWorld(at.world()).setArea(area).build(), Empty.class, LIMIT);
    }

    static CompletableFuture<Empty> release(Destinations.Destination at, String name) {
        return at.shard()
                .peer()
                .call(
                        ReleaseArea.newBuilder()
                                .setWorld(at.world())
                                .setName(name)
                                .build(),
                        Empty.class,
                        LIMIT);
    }
}
