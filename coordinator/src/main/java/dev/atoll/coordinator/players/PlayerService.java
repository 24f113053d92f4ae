package dev.atoll.coordinator.players;

import com.google.common.collect.Lists;
import dev.atoll.coordinator.rpc.Rpc;
import dev.atoll.v1.Landing;
import dev.atoll.v1.ListPlayersRequest;
import dev.atoll.v1.ListPlayersResponse;
import dev.atoll.v1.Player;
import dev.atoll.v1.PlayerServiceGrpc;
import dev.atoll.v1.SendPlayerRequest;
import dev.atoll.v1.SendPlayerResponse;
import io.grpc.stub.StreamObserver;
import java.util.Comparator;
import java.util.List;

/** Lists and moves players for an operator. */
public final class PlayerService extends PlayerServiceGrpc.PlayerServiceImplBase {
    private static final int PAGE = 1000;

    private final Players players;
    private final Transfers transfers;
    private final Destinations destinations;

    public PlayerService(Players players, Transfers transfers, Destinations destinations) {
        this.players = players;
        this.transfers = transfers;
        this.destinations = destinations;
    }

    @Override
    public void listPlayers(ListPlayersRequest request, StreamObserver<ListPlayersResponse> response) {
        List<Player> sorted = players.all().stream()
                .sorted(Comparator.comparing(player -> player.getState().getName(), String.CASE_INSENSITIVE_ORDER))
                .toList();
        for (List<Player> page : Lists.partition(sorted, PAGE)) {
            response.onNext(ListPlayersResponse.newBuilder().addAllPlayers(page).build());
        }
        response.onCompleted();
    }

    @Override
    public void sendPlayer(SendPlayerRequest request, StreamObserver<SendPlayerResponse> response) {
        String name = request.getPlayer();
        Rpc.answer(
                response,
                () -> transfers.settled(name).thenCompose(settled -> {
                    var to = destinations.resolve(
                            request.getWorld(),
                            request.getShard(),
                            players.require(name).getShard());
                    String mismatch = transfers.mismatch(name, to.shard()).orElse("");
                    Landing landing = Landing.newBuilder().setWorld(to.world()).build();
                    return transfers
                            .send(name, to.shard().name(), landing)
                            .thenApply(player -> SendPlayerResponse.newBuilder()
                                    .setPlayer(player)
                                    .setReconnectReason(mismatch)
                                    .build());
                }));
    }
}
