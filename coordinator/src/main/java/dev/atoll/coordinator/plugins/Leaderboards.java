package dev.atoll.coordinator.plugins;

import static java.util.concurrent.CompletableFuture.completedFuture;

import com.google.common.hash.Hashing;
import com.google.protobuf.ByteString;
import com.google.protobuf.InvalidProtocolBufferException;
import dev.atoll.common.Names;
import dev.atoll.common.Refusal;
import dev.atoll.common.link.Handlers;
import dev.atoll.common.loop.Futures;
import dev.atoll.common.loop.Loop;
import dev.atoll.common.loop.Turns;
import dev.atoll.coordinator.shards.LiveShard;
import dev.atoll.coordinator.store.Change;
import dev.atoll.coordinator.store.Store;
import dev.atoll.v1.AddToLeaderboard;
import dev.atoll.v1.LeaderboardEntry;
import dev.atoll.v1.LeaderboardRecord;
import dev.atoll.v1.LeaderboardTop;
import dev.atoll.v1.ReadLeaderboardEntry;
import dev.atoll.v1.ReadLeaderboardTop;
import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;

/**
 * Scores, which live in Redis alone. A sum is stored in one step with the key of the addition that made it, so any
 * leader knows a repeat.
 */
final class Leaderboards {
    /** Redis ranks by doubles, which are exact well beyond this. */
    private static final long MAX_SCORE = 1_000_000_000_000_000L;

    private static final int MAX_TOP = 100;
    private static final int MAX_NAME = 64;
    private static final int MAX_KEY = 256;
    private static final int MAX_RECENT = 2_000;
    private static final Duration OWN_KEY_MEMORY = Duration.ofHours(1);

    /** Twice as long as a shard goes on asking. */
    private static final Duration CALL_MEMORY = Duration.ofMinutes(2);

    private final Loop loop;
    private final Store store;

    private final Turns turns = new Turns();

    Leaderboards(Loop loop, Store store) {
        this.loop = loop;
        this.store = store;
    }

    void register(Handlers<LiveShard> handlers) {
        handlers.onCall(AddToLeaderboard.class, (shard, call) -> {
            String table = tableOf(call.getBoard());
            String key = keyOf(call.getPlayer());
            requireLength("a key", call.getKey(), MAX_KEY);
            return inTurn(table, key, record -> add(table, key, record, call));
        });
        handlers.onCall(
                ReadLeaderboardEntry.class,
                (shard, call) -> inTurn(
                        tableOf(call.getBoard()),
                        keyOf(call.getPlayer()),
                        record -> completedFuture(record.getEntry())));
        handlers.onCall(ReadLeaderboardTop.class, (shard, call) -> top(tableOf(call.getBoard()), call.getCount()));
    }

    private CompletableFuture<LeaderboardEntry> add(
            String table, String key, LeaderboardRecord record, AddToLeaderboard call) {
        Instant now = loop.now();
        Map<Long, Long> recent = new HashMap<>(record.getRecentMap());
        recent.values().removeIf(expiry -> expiry < now.getEpochSecond());
        long hash = Hashing.sha256().hashUnencodedChars(call.getKey()).asLong();
        if (recent.containsKey(hash)) {
            return completedFuture(record.getEntry());
        }
        if (recent.size() >= MAX_RECENT) {
            throw Refusal.refused("the score of " + call.getPlayer() + " has had " + MAX_RECENT
                    + " additions lately; add less often");
        }
        long earlier = record.getEntry().getScore();
        if (call.getAmount() > MAX_SCORE - earlier || call.getAmount() < -MAX_SCORE - earlier) {
            throw Refusal.refused("a score cannot be more than " + MAX_SCORE + " from zero");
        }
        recent.put(
                hash, now.plus(call.getOwnKey() ? OWN_KEY_MEMORY : CALL_MEMORY).getEpochSecond());
        LeaderboardEntry sum = LeaderboardEntry.newBuilder()
                .setPlayer(call.getPlayer())
                .setScore(earlier + call.getAmount())
                .build();
        ByteString stored = LeaderboardRecord.newBuilder()
                .setEntry(sum)
                .putAllRecent(recent)
                .build()
                .toByteString();
        return store.write(List.of(new Change.Put(table, key, stored), new Change.Rank(table, key, sum.getScore())))
                .thenApply(written -> sum);
    }

    private CompletableFuture<LeaderboardTop> top(String table, int count) {
        if (count < 1 || count > MAX_TOP) {
            throw Refusal.badInput("the count must be from 1 to " + MAX_TOP + ", not " + count);
        }
        return store.best(table, count)
                .thenCompose(keys ->
                        Futures.all(keys.stream().map(key -> read(table, key)).toList()))
                .thenApply(records -> LeaderboardTop.newBuilder()
                        .addAllEntries(records.stream()
                                .map(LeaderboardRecord::getEntry)
                                // A score may have changed between the two reads.
                                .sorted(Comparator.comparingLong(entry -> -entry.getScore()))
                                .toList())
                        .build());
    }

    private CompletableFuture<LeaderboardEntry> inTurn(
            String table, String key, Function<LeaderboardRecord, CompletableFuture<LeaderboardEntry>> step) {
        return turns.take(table + "/" + key, () -> read(table, key).thenCompose(step));
    }

    private CompletableFuture<LeaderboardRecord> read(String table, String key) {
        return store.read(table, key).thenApply(bytes -> {
            try {
                return LeaderboardRecord.parseFrom(bytes.orElse(ByteString.EMPTY));
            } catch (InvalidProtocolBufferException e) {
                throw Refusal.failed("the stored score of " + key + " in " + table + " is damaged: " + e.getMessage());
            }
        });
    }

    private static String tableOf(String board) {
        return "leaderboard:" + Names.key(Names.require("leaderboard", board));
    }

    private static String keyOf(String player) {
        requireLength("a player's name", player, MAX_NAME);
        return Names.key(player);
    }

    private static void requireLength(String what, String text, int most) {
        if (text.isEmpty() || text.length() > most) {
            throw Refusal.badInput(what + " must have 1 to " + most + " characters, not " + text.length());
        }
    }
}
