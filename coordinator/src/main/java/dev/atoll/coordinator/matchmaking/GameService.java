package dev.atoll.coordinator.matchmaking;

import dev.atoll.coordinator.games.Games;
import dev.atoll.coordinator.matches.Arenas;
import dev.atoll.coordinator.matches.Matches;
import dev.atoll.coordinator.matches.Pools;
import dev.atoll.coordinator.queues.Queues;
import dev.atoll.coordinator.rpc.Rpc;
import dev.atoll.v1.ApplyGamesRequest;
import dev.atoll.v1.ApplyGamesResponse;
import dev.atoll.v1.DeleteGameRequest;
import dev.atoll.v1.DeleteGameResponse;
import dev.atoll.v1.Game;
import dev.atoll.v1.GameServiceGrpc;
import dev.atoll.v1.GameStatus;
import dev.atoll.v1.GetGameRequest;
import dev.atoll.v1.GetGameResponse;
import dev.atoll.v1.ListGamesRequest;
import dev.atoll.v1.ListGamesResponse;
import io.grpc.stub.StreamObserver;

/** Applies, lists and deletes games for an operator. */
final class GameService extends GameServiceGrpc.GameServiceImplBase {
    private final Games games;
    private final Queues queues;
    private final Matches matches;
    private final Pools pools;
    private final Arenas arenas;

    GameService(Games games, Queues queues, Matches matches, Pools pools, Arenas arenas) {
        this.games = games;
        this.queues = queues;
        this.matches = matches;
        this.pools = pools;
        this.arenas = arenas;
    }

    @Override
    public void applyGames(ApplyGamesRequest request, StreamObserver<ApplyGamesResponse> response) {
        Rpc.answer(
                response,
                () -> games.apply(request.getFilesList())
                        .thenApply(applied -> ApplyGamesResponse.newBuilder()
                                .addAllGames(applied)
                                .build()));
    }

    @Override
    public void listGames(ListGamesRequest request, StreamObserver<ListGamesResponse> response) {
        Rpc.answerNow(
                response,
                () -> ListGamesResponse.newBuilder()
                        .addAllGames(games.all().stream().map(this::statusOf).toList())
                        .build());
    }

    @Override
    public void getGame(GetGameRequest request, StreamObserver<GetGameResponse> response) {
        Rpc.answerNow(
                response,
                () -> GetGameResponse.newBuilder()
                        .setGame(games.require(request.getName()))
                        .build());
    }

    @Override
    public void deleteGame(DeleteGameRequest request, StreamObserver<DeleteGameResponse> response) {
        Rpc.answer(
                response,
                () -> games.delete(request.getName()).thenApply(done -> DeleteGameResponse.getDefaultInstance()));
    }

    private GameStatus statusOf(Game game) {
        String name = game.getName();
        return GameStatus.newBuilder()
                .setGame(game)
                .setPlaying(matches.playing(name))
                .setQueued(queues.queued(name))
                .setMatches((int) matches.all().stream()
                        .filter(match -> match.getGame().getName().equalsIgnoreCase(name))
                        .count())
                .setWarm(pools.ready(name))
                .setProblem(arenas.problemOf(name))
                .build();
    }
}
