package dev.atoll.coordinator.worlds;

import dev.atoll.coordinator.rpc.Rpc;
import dev.atoll.v1.CreateWorldRequest;
import dev.atoll.v1.CreateWorldResponse;
import dev.atoll.v1.DeleteWorldRequest;
import dev.atoll.v1.DeleteWorldResponse;
import dev.atoll.v1.ExplainPlacementRequest;
import dev.atoll.v1.ExplainPlacementResponse;
import dev.atoll.v1.ListWorldsRequest;
import dev.atoll.v1.ListWorldsResponse;
import dev.atoll.v1.WorldServiceGrpc;
import io.grpc.stub.StreamObserver;
import java.util.ArrayList;
import java.util.List;

/** Lists, makes and deletes worlds for an operator. */
public final class WorldService extends WorldServiceGrpc.WorldServiceImplBase {
    private final Worlds worlds;

    public WorldService(Worlds worlds) {
        this.worlds = worlds;
    }

    @Override
    public void listWorlds(ListWorldsRequest request, StreamObserver<ListWorldsResponse> response) {
        Rpc.answerNow(
                response,
                () -> ListWorldsResponse.newBuilder()
                        .addAllWorlds(worlds.list())
                        .build());
    }

    @Override
    public void createWorld(CreateWorldRequest request, StreamObserver<CreateWorldResponse> response) {
        List<String> warnings = new ArrayList<>();
        Rpc.answer(
                response,
                () -> worlds.create(request, warnings::addAll)
                        .thenApply(placement -> CreateWorldResponse.newBuilder()
                                .setWorld(worlds.describe(placement))
                                .addAllWarnings(warnings)
                                .build()));
    }

    @Override
    public void deleteWorld(DeleteWorldRequest request, StreamObserver<DeleteWorldResponse> response) {
        Rpc.answer(
                response,
                () -> (request.getForce() ? worlds.abandon(request.getName()) : worlds.delete(request.getName()))
                        .thenApply(done -> DeleteWorldResponse.getDefaultInstance()));
    }

    @Override
    public void explainPlacement(ExplainPlacementRequest request, StreamObserver<ExplainPlacementResponse> response) {
        Rpc.answerNow(response, () -> worlds.explain(request));
    }
}
