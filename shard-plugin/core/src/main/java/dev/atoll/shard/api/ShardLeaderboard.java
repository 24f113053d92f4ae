package dev.atoll.shard.api;

import dev.atoll.api.Result;
import dev.atoll.api.network.Leaderboard;
import dev.atoll.v1.AddToLeaderboard;
import dev.atoll.v1.LeaderboardEntry;
import dev.atoll.v1.LeaderboardTop;
import dev.atoll.v1.ReadLeaderboardEntry;
import dev.atoll.v1.ReadLeaderboardTop;
import java.time.Duration;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;

/** A leaderboard, for one plugin. */
record ShardLeaderboard(Caller caller, String name) implements Leaderboard {
    /** The coordinator remembers an addition for twice as long. */
    private static final Duration LIMIT = Duration.ofSeconds(60);

    @Override
    public CompletableFuture<Result<Long>> add(String player, long amount) {
        return send(
                player,
                amount,
                AddToLeaderboard.newBuilder().setKey(UUID.randomUUID().toString()));
    }

    @Override
    public CompletableFuture<Result<Long>> add(String player, long amount, String key) {
        return send(player, amount, AddToLeaderboard.newBuilder().setKey(key).setOwnKey(true));
    }

    @Override
    public CompletableFuture<Result<Long>> score(String player) {
        return caller.ask(
                ReadLeaderboardEntry.newBuilder()
                        .setBoard(name)
                        .setPlayer(player)
                        .build(),
                LeaderboardEntry.class,
                LIMIT,
                LeaderboardEntry::getScore);
    }

    @Override
    public CompletableFuture<Result<List<Entry>>> top(int count) {
        return caller.ask(
                ReadLeaderboardTop.newBuilder().setBoard(name).setCount(count).build(),
                LeaderboardTop.class,
                LIMIT,
                top -> top.getEntriesList().stream()
                        .map(entry -> new Entry(entry.getPlayer(), entry.getScore()))
                        .toList());
    }

    private CompletableFuture<Result<Long>> send(String player, long amount, AddToLeaderboard.Builder call) {
        return caller.ask(
                call.setBoard(name).setPlayer(player).setAmount(amount).build(),
                LeaderboardEntry.class,
                LIMIT,
                LeaderboardEntry::getScore);
    }
}
