package dev.atoll.coordinator.plugins;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.atoll.coordinator.testing.SimulatedShard;
import dev.atoll.coordinator.testing.TestNetwork;
import dev.atoll.v1.AddToLeaderboard;
import dev.atoll.v1.LeaderboardEntry;
import dev.atoll.v1.LeaderboardTop;
import dev.atoll.v1.ReadLeaderboardEntry;
import dev.atoll.v1.ReadLeaderboardTop;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class LeaderboardsTest {
    @RegisterExtension
    final TestNetwork network = new TestNetwork();

    @Test
    void everyAdditionCountsOnceThroughRetriesAndAChangeOfLeader() {
        List<SimulatedShard> shards = List.of(network.shard("one"), network.shard("two"));
        List<CompletableFuture<LeaderboardEntry>> first = new ArrayList<>();
        for (int i = 0; i < 200; i++) {
            first.add(add(shards.get(i % 2), i % 3 == 0 ? "ALICE" : "alice", 1, "key" + i));
        }
        first.get(20).join();

        network.restartCoordinator();
        List<CompletableFuture<LeaderboardEntry>> again = IntStream.range(0, 200)
                .mapToObj(i -> add(shards.get((i + 1) % 2), "Alice", 1, "key" + i))
                .toList();

        again.forEach(CompletableFuture::join);
        first.forEach(call -> call.exceptionally(lost -> null).join());
        assertThat(scoreOf(shards.get(0), "Alice")).isEqualTo(200);
    }

    @Test
    void ranksByScoreThenNameAndRefusesWhatItCannotKeep() {
        SimulatedShard shard = network.shard("one");
        Map.of("Dan", -3, "Bob", 5, "alice", 5, "Carol", 9)
                .forEach((player, amount) -> add(shard, player, amount, "first").join());
        add(shard, "Carol", -8, "second").join();

        assertThatThrownBy(add(shard, "Bob", Long.MAX_VALUE, "up")::join).hasMessageContaining("from zero");
        assertThatThrownBy(add(shard, "Dan", Long.MIN_VALUE, "down")::join).hasMessageContaining("from zero");
        assertThatThrownBy(add(shard, "", 1, "key")::join).hasMessageContaining("name must have 1 to 64");
        assertThatThrownBy(add(shard, "Bob", 1, "")::join).hasMessageContaining("key must have 1 to 256");
        assertThatThrownBy(() -> top(shard, 0)).hasMessageContaining("from 1 to 100");

        assertThat(top(shard, 100)).containsExactly("alice 5", "Bob 5", "Carol 1", "Dan -3");
        assertThat(top(shard, 1)).containsExactly("alice 5");
        assertThat(scoreOf(shard, "Nobody")).isZero();
    }

    private static CompletableFuture<LeaderboardEntry> add(
            SimulatedShard shard, String player, long amount, String key) {
        return shard.call(
                AddToLeaderboard.newBuilder()
                        .setBoard("wins")
                        .setPlayer(player)
                        .setAmount(amount)
                        .setKey(key)
                        .build(),
                LeaderboardEntry.class);
    }

    private static long scoreOf(SimulatedShard shard, String player) {
        return shard.call(
                        ReadLeaderboardEntry.newBuilder()
                                .setBoard("WINS")
                                .setPlayer(player)
                                .build(),
                        LeaderboardEntry.class)
                .join()
                .getScore();
    }

    private static List<String> top(SimulatedShard shard, int count) {
        return shard
                .call(
                        ReadLeaderboardTop.newBuilder()
                                .setBoard("wins")
                                .setCount(count)
                                .build(),
                        LeaderboardTop.class)
                .join()
                .getEntriesList()
                .stream()
                .map(entry -> entry.getPlayer() + " " + entry.getScore())
                .toList();
    }
}
