package dev.atoll.coordinator.store;

import static java.util.concurrent.CompletableFuture.failedFuture;

import com.google.common.base.Throwables;
import com.google.protobuf.ByteString;
import dev.atoll.common.Address;
import dev.atoll.common.Refusal;
import dev.atoll.common.Words;
import dev.atoll.common.loop.Futures;
import io.lettuce.core.RedisCommandExecutionException;
import io.lettuce.core.ScriptOutputType;
import io.lettuce.core.api.StatefulRedisConnection;
import io.lettuce.core.api.async.RedisAsyncCommands;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A table is a hash at {@code <prefix>:table:<name>}, and a log a list at {@code <prefix>:log:<name>}. A claim that
 * fails gives up its connection, and the next one makes another: that is how a new master is found under Sentinel.
 */
public final class RedisDatabase implements Database {
    private static final String CLAIM = Redis.script("claim.lua");
    private static final String RESIGN = Redis.script("resign.lua");
    private static final String WRITE = Redis.script("write.lua");
    private static final byte[] NOTHING = {};
    private static final Duration REPLICA_LIMIT = Duration.ofSeconds(5);
    private static final Duration RESIGN_LIMIT = Duration.ofSeconds(3);

    private final Redis redis;
    private final int replicas;
    /** Set once a claim has been answered on it, so that nothing is written to a Redis that has lost data. */
    private volatile @Nullable StatefulRedisConnection<String, byte[]> connection;

    private volatile Consumer<Change> watcher = change -> {};

    /** A claim or a write counts only once it has reached the replicas that the settings ask for. */
    public RedisDatabase(Redis redis) {
        this.redis = redis;
        this.replicas = redis.replicas();
    }

    @Override
    public Verdict claim(Claim claim) {
        StatefulRedisConnection<String, byte[]> open = connection;
        try {
            if (open == null || !open.isOpen()) {
                disconnect(open);
                open = redis.connect();
            }
            Verdict verdict = claimOn(open.async(), claim);
            connection = open;
            return verdict;
        } catch (RuntimeException e) {
            disconnect(open);
            throw Refusal.failed(Redis.describe(e));
        }
    }

    @Override
    public void resign(String candidate) {
        List<String> keys = List.of(redis.key("lease"), redis.key("fence"));
        ask(commands -> eval(commands, RESIGN, ScriptOutputType.INTEGER, keys, List.of(Redis.bytes(candidate))))
                .handle((released, failure) -> true)
                .completeOnTimeout(false, RESIGN_LIMIT.toMillis(), TimeUnit.MILLISECONDS)
                .join();
    }

    @Override
    public CompletableFuture<Long> write(String holder, long epoch, List<Change> changes) {
        StatefulRedisConnection<String, byte[]> open = connection;
        if (open == null || !open.isOpen()) {
            return failedFuture(unavailable("there is no connection"));
        }
        List<String> keys = new ArrayList<>(List.of(redis.key("fence")));
        List<byte[]> arguments = new ArrayList<>(List.of(Redis.bytes(holder), Redis.bytes(epoch)));
        changes.forEach(watcher);
        changes.forEach(change -> encode(change, keys, arguments));
        CompletableFuture<Long> applied = eval(open.async(), WRITE, ScriptOutputType.INTEGER, keys, arguments);
        // Sent now rather than after the answer, so that writes are acknowledged in order.
        CompletableFuture<?> copied = replicated(open.async());
        return applied.thenCombine(copied, (count, done) -> count).exceptionally(failure -> {
            // Redis turns a script down at its first write, or not at all.
            boolean declined = applied.isCompletedExceptionally()
                    && Throwables.getRootCause(failure) instanceof RedisCommandExecutionException;
            throw declined
                    ? unavailable(Redis.describe(failure))
                    : Refusal.lost("Redis is not available, and may or may not have stored the change: "
                            + Redis.describe(failure));
        });
    }

    @Override
    public Map<String, ByteString> load(String table) {
        Map<String, ByteString> rows = new HashMap<>();
        ask(commands -> commands.hgetall(table(table)))
                .join()
                .forEach((key, bytes) -> rows.put(key, ByteString.copyFrom(bytes)));
        return rows;
    }

    @Override
    public CompletableFuture<Optional<ByteString>> read(String table, String key) {
        return ask(commands -> commands.hget(table(table), key))
                .thenApply(bytes -> Optional.ofNullable(bytes).map(ByteString::copyFrom));
    }

    @Override
    public CompletableFuture<List<ByteString>> tail(String log, int limit) {
        return ask(commands -> commands.lrange(log(log), 0, limit - 1L))
                .thenApply(entries ->
                        entries.stream().limit(limit).map(ByteString::copyFrom).toList());
    }

    @Override
    public CompletableFuture<List<String>> best(String ranking, int limit) {
        return ask(commands -> commands.zrange(ranking(ranking), 0, limit - 1L))
                .thenApply(keys -> keys.stream()
                        .map(key -> new String(key, StandardCharsets.UTF_8))
                        .toList());
    }

    /** For backups. The watcher replaces any earlier one, and is told on the thread that writes. */
    void onWrite(Consumer<Change> latest) {
        watcher = latest;
    }

    private Verdict claimOn(RedisAsyncCommands<String, byte[]> commands, Claim claim) {
        List<String> keys = List.of(redis.key("lease"), redis.key("fence"), redis.key("format"));
        List<byte[]> arguments = Stream.of(
                        claim.candidate(),
                        claim.address(),
                        claim.duration().toMillis(),
                        Lease.FORMAT,
                        claim.epoch(),
                        claim.writes(),
                        claim.highestEpoch(),
                        claim.mayTake())
                .map(Redis::bytes)
                .toList();
        List<String> answer =
                RedisDatabase.<List<byte[]>>eval(commands, CLAIM, ScriptOutputType.MULTI, keys, arguments)
                        .join()
                        .stream()
                        .map(bytes -> new String(bytes, StandardCharsets.UTF_8))
                        .toList();
        String detail = answer.get(1);
        return switch (answer.get(0)) {
            case "leader" -> {
                replicated(commands).join();
                yield new Granted(Long.parseLong(answer.get(2)), Long.parseLong(detail));
            }
            case "standby" ->
                new Denied(
                        detail.isEmpty() ? Optional.empty() : Optional.of(Address.parse(detail)),
                        Long.parseLong(answer.get(2)));
            default -> new OtherFormat(detail);
        };
    }

    private CompletableFuture<?> replicated(RedisAsyncCommands<String, byte[]> commands) {
        if (replicas == 0) {
            return Futures.done();
        }
        return Futures.attempt(() -> commands.waitForReplication(replicas, REPLICA_LIMIT.toMillis())
                        .toCompletableFuture())
                .thenAccept(reached -> {
                    if (reached < replicas) {
                        throw Refusal.failed("a write reached " + Words.count(reached, "replica")
                                + ", and redis-replicas is " + replicas);
                    }
                });
    }

    private void disconnect(@Nullable StatefulRedisConnection<String, byte[]> open) {
        connection = null;
        if (open != null) {
            open.closeAsync();
        }
    }

    /** In one order with the writes. */
    <T> CompletableFuture<T> ask(Function<RedisAsyncCommands<String, byte[]>, CompletionStage<T>> question) {
        StatefulRedisConnection<String, byte[]> open = connection;
        if (open == null) {
            return failedFuture(unavailable("there is no connection"));
        }
        return Futures.attempt(() -> question.apply(open.async()).toCompletableFuture())
                .exceptionally(failure -> {
                    throw unavailable(Redis.describe(failure));
                });
    }

    /** Scripts are short and sent whole: a retry after NOSCRIPT would let a later write overtake an earlier one. */
    private static <T> CompletableFuture<T> eval(
            RedisAsyncCommands<String, byte[]> commands,
            String script,
            ScriptOutputType output,
            List<String> keys,
            List<byte[]> arguments) {
        return Futures.attempt(
                () -> commands.<T>eval(script, output, keys.toArray(String[]::new), arguments.toArray(byte[][]::new))
                        .toCompletableFuture());
    }

    private void encode(Change change, List<String> keys, List<byte[]> arguments) {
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

    private static void add(List<byte[]> arguments, String operation, Object first, byte[] second) {
        Collections.addAll(arguments, Redis.bytes(operation), Redis.bytes(first), second);
    }

    private static Refusal unavailable(String cause) {
        return Refusal.failed("Redis is not available: " + cause);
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
