package dev.atoll.coordinator.plugins;

import static java.util.concurrent.CompletableFuture.completedFuture;

import com.google.common.collect.Lists;
import dev.atoll.common.Refusal;
import dev.atoll.common.loop.Futures;
import dev.atoll.coordinator.matches.Matches;
import dev.atoll.coordinator.players.Players;
import dev.atoll.coordinator.rpc.Rpc;
import dev.atoll.coordinator.selection.Selections;
import dev.atoll.coordinator.shards.LiveShard;
import dev.atoll.coordinator.shards.Shards;
import dev.atoll.v1.MatchState;
import dev.atoll.v1.NetworkViewServiceGrpc;
import dev.atoll.v1.Player;
import dev.atoll.v1.PlayerBrief;
import dev.atoll.v1.ShardBrief;
import dev.atoll.v1.ViewNetworkRequest;
import dev.atoll.v1.ViewNetworkResponse;
import dev.atoll.v1.WorldBrief;
import io.grpc.stub.StreamObserver;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.BiFunction;
import java.util.stream.Stream;

/** Lists what is on the network, for a plugin. */
final class NetworkViewService extends NetworkViewServiceGrpc.NetworkViewServiceImplBase {
    private static final int PAGE = 1000;

    private final Shards shards;
    private final Players players;
    private final Players.Games games;
    private final Selections selections;
    private final Matches matches;

    NetworkViewService(Shards shards, Players players, Players.Games games, Selections selections, Matches matches) {
        this.shards = shards;
        this.players = players;
        this.games = games;
        this.selections = selections;
        this.matches = matches;
    }

    @Override
    public void viewNetwork(ViewNetworkRequest request, StreamObserver<ViewNetworkResponse> response) {
        Futures.attempt(() -> view(request)).whenComplete((pages, failure) -> {
            if (failure == null) {
                pages.forEach(response::onNext);
                response.onCompleted();
            } else {
                Rpc.fail(response, failure);
            }
        });
    }

    private CompletableFuture<List<ViewNetworkResponse>> view(ViewNetworkRequest request) {
        return switch (request.getSubject()) {
            case VIEW_SUBJECT_SHARDS ->
                completedFuture(
                        pages(shards.all().stream().map(this::brief), ViewNetworkResponse.Builder::addAllShards));
            case VIEW_SUBJECT_WORLDS ->
                completedFuture(pages(
                        shards.all().stream().flatMap(this::worldsOn), ViewNetworkResponse.Builder::addAllWorlds));
            case VIEW_SUBJECT_MATCHES ->
                completedFuture(pages(
                        matches.all().stream()
                                .filter(match -> match.getState() != MatchState.MATCH_STATE_ENDED)
                                .map(Briefs::of),
                        ViewNetworkResponse.Builder::addAllMatches));
            case VIEW_SUBJECT_PLAYERS ->
                completedFuture(pages(
                        players.all().stream()
                                .map(Briefs::of)
                                .sorted(Comparator.comparing(PlayerBrief::getName, String.CASE_INSENSITIVE_ORDER)),
                        ViewNetworkResponse.Builder::addAllPlayers));
            case VIEW_SUBJECT_SELECTION ->
                select(request)
                        .thenApply(found ->
                                pages(found.stream().map(Briefs::of), ViewNetworkResponse.Builder::addAllPlayers));
            default -> throw Refusal.badInput("this coordinator has no such view; is Atoll up to date?");
        };
    }

    private CompletableFuture<List<Player>> select(ViewNetworkRequest request) {
        return selections.players(
                request.getSelector(), Optional.of(request.getAsPlayer()).filter(name -> !name.isEmpty()));
    }

    private ShardBrief brief(LiveShard shard) {
        return ShardBrief.newBuilder()
                .setName(shard.name())
                .setReady(shard.ready())
                .setLobby(shard.profile().getLobby())
                .setPlayers(players.countOn(shard))
                .setMaxPlayers(shard.profile().getMaxPlayers())
                .putAllLabels(shard.profile().getLabelsMap())
                .build();
    }

    private Stream<WorldBrief> worldsOn(LiveShard shard) {
        return shard.worldsByName().stream()
                .map(world -> WorldBrief.newBuilder()
                        .setName(world.getName())
                        .setShard(shard.name())
                        .setGame(games.gameIn(shard, world.getName()))
                        .setPlayers(players.in(shard.name(), world.getName()).size())
                        .build());
    }

    private static <T> List<ViewNetworkResponse> pages(
            Stream<T> rows, BiFunction<ViewNetworkResponse.Builder, List<T>, ViewNetworkResponse.Builder> fill) {
        return Lists.partition(rows.toList(), PAGE).stream()
                .map(page -> fill.apply(ViewNetworkResponse.newBuilder(), page).build())
                .toList();
    }
}
