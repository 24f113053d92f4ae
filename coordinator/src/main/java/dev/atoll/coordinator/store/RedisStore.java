package dev.atoll.coordinator.store;

import com.google.protobuf.ByteString;
import com.google.protobuf.Empty;
import dev.atoll.common.Refusal;
import io.lettuce.core.ScriptOutputType;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.Executor;

/** A table is a hash at {@code <prefix>:table:<name>}, and a log a list at {@code <prefix>:log:<name>}. */
final class RedisStore implements Store {
    private static final String WRITE = Redis.script("write.lua");
    private static final byte[] NOTHING = {};

    private final Redis redis;
    private final String holder;
    private final long epoch;
    private final Executor loop;

    RedisStore(Redis redis, String holder, long epoch, Executor loop) {
        this.redis = redis;
        this.holder = holder;
        this.epoch = epoch;
        this.loop = loop;
    }

    @Override
    public Map<String, ByteString> load(String table) {
        Map<String, ByteString> rows = new HashMap<>();
        redis.commands()
                .hgetall(table(table))
                .toCompletableFuture()
                .join()
                .forEach((key, bytes) -> rows.put(key, ByteString.copyFrom(bytes)));
        return rows;
    }

    @Override
    public CompletableFuture<Optional<ByteString>> read(String table, String key) {
        return onLoop(redis.commands()
                .hget(table(table), key)
                .thenApply(bytes -> Optional.ofNullable(bytes).map(ByteString::copyFrom)));
    }

    @Override
    public CompletableFuture<List<ByteString>> tail(String log, int limit) {
        return onLoop(redis.commands()
                .lrange(log(log), 0, limit - 1L)
                .thenApply(entries ->
                        entries.stream().limit(limit).map(ByteString::copyFrom).toList()));
    }

    @Override
    public CompletableFuture<List<String>> best(String ranking, int limit) {
        return onLoop(redis.commands()
                .zrange(ranking(ranking), 0, limit - 1L)
                .thenApply(keys -> keys.stream()
                        .map(key -> ByteString.copyFrom(key).toStringUtf8())
                        .toList()));
    }

    @Override
    public CompletableFuture<Empty> write(List<Change> changes) {
        List<String> keys = new ArrayList<>(List.of(redis.key("fence")));
        List<byte[]> arguments = new ArrayList<>(List.of(Redis.bytes(holder), Redis.bytes(epoch)));
        for (Change change : changes) {
            if (change instanceof Change.Put put) {
                keys.add(table(put.table()));
                add(arguments, "put", put.key(), put.value().toByteArray());
            } else if (change instanceof Change.Delete delete) {
                keys.add(table(delete.table()));
                add(arguments, "delete", delete.key(), NOTHING);
            } else if (change instanceof Change.Drop drop) {
                keys.add(table(drop.table()));
                add(arguments, "drop", "", NOTHING);
            } else if (change instanceof Change.Rank rank) {
                keys.add(ranking(rank.ranking()));
                add(arguments, "rank", -rank.score(), Redis.bytes(rank.key()));
            } else if (change instanceof Change.Append append) {
                keys.add(log(append.log()));
                add(arguments, "append", append.keep(), append.entry().toByteArray());
            }
        }
        return onLoop(redis.<Boolean>eval(WRITE, ScriptOutputType.BOOLEAN, keys, arguments))
                .thenApply(written -> {
                    if (!written) {
                        throw Refusal.refused("this coordinator no longer leads; nothing was changed");
                    }
                    return Empty.getDefaultInstance();
                });
    }

    private static void add(List<byte[]> arguments, String operation, Object first, byte[] second) {
        Collections.addAll(arguments, Redis.bytes(operation), Redis.bytes(first), second);
    }

    private <T> CompletableFuture<T> onLoop(CompletionStage<T> operation) {
        return operation
                .toCompletableFuture()
                .handleAsync(
                        (value, failure) -> {
                            if (failure != null) {
                                throw Refusal.failed("Redis is not available: " + Redis.describe(failure));
                            }
                            return value;
                        },
                        loop);
    }

    private String table(String name) {
        return redis.key("table:" + name);
    }

    /** A sorted set. Its scores are negated, so that equal ones come in the order of their keys. */
    private String ranking(String name) {
        return redis.key("ranking:" + name);
    }

    private String log(String name) {
        return redis.key("log:" + name);
    }
}
