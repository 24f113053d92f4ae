package dev.atoll.coordinator.matchmaking;

import dev.atoll.coordinator.matches.Matches;
import dev.atoll.coordinator.queues.Matchmaker;
import dev.atoll.coordinator.rpc.Rpc;
import dev.atoll.v1.EndMatchRequest;
import dev.atoll.v1.EndMatchResponse;
import dev.atoll.v1.EndReason;
import dev.atoll.v1.Game;
import dev.atoll.v1.ListMatchesRequest;
import dev.atoll.v1.ListMatchesResponse;
import dev.atoll.v1.ListQueuesRequest;
import dev.atoll.v1.ListQueuesResponse;
import dev.atoll.v1.Match;
import dev.atoll.v1.MatchServiceGrpc;
import io.grpc.stub.StreamObserver;

/** Lists matches and queues, and ends matches, for an operator. */
final class MatchService extends MatchServiceGrpc.MatchServiceImplBase {
    private final Matches matches;
    private final Matchmaker matchmaker;

    MatchService(Matches matches, Matchmaker matchmaker) {
        this.matches = matches;
        this.matchmaker = matchmaker;
    }

    @Override
    public void listMatches(ListMatchesRequest request, StreamObserver<ListMatchesResponse> response) {
        Rpc.answerNow(
                response,
                () -> ListMatchesResponse.newBuilder()
                        .addAllMatches(
                                matches.all().stream().map(MatchService::brief).toList())
                        .build());
    }

    @Override
    public void endMatch(EndMatchRequest request, StreamObserver<EndMatchResponse> response) {
        Rpc.answer(
                response,
                () -> matches.end(request.getName(), EndReason.END_REASON_FINISHED)
                        .thenApply(done -> EndMatchResponse.getDefaultInstance()));
    }

    @Override
    public void listQueues(ListQueuesRequest request, StreamObserver<ListQueuesResponse> response) {
        Rpc.answerNow(
                response,
                () -> ListQueuesResponse.newBuilder()
                        .addAllQueues(matchmaker.list())
                        .build());
    }

    /** The whole definition in every match would make the list too large for one message. */
    private static Match brief(Match match) {
        Game game = match.getGame();
        return match.toBuilder()
                .setGame(Game.newBuilder()
                        .setName(game.getName())
                        .setMinPlayers(game.getMinPlayers())
                        .setMaxPlayers(game.getMaxPlayers()))
                .build();
    }
}
