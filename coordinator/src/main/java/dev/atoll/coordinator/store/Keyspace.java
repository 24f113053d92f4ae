package dev.atoll.coordinator.store;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.concurrent.CompletableFuture.completedFuture;

import com.google.protobuf.ByteString;
import dev.atoll.common.Refusal;
import dev.atoll.v1.Storage;
import dev.atoll.v1.StoredPiece;
import dev.atoll.v1.StoredRow;
import io.lettuce.core.ScanArgs;
import io.lettuce.core.ScanCursor;
import io.lettuce.core.ScriptOutputType;
import io.lettuce.core.api.async.RedisAsyncCommands;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Every table, log and ranking, for backups. A key here is what follows the prefix, as in {@code table:games}.
 * Operations take effect in one order with the store's, and futures complete on the loop.
 */
public final class Keyspace {
    public static final int FORMAT = Lease.FORMAT;
    public static final String TABLE = "table:";
    public static final String LOG = "log:";
    public static final String RANKING = "ranking:";

    private static final List<String> KINDS = List.of(TABLE, LOG, RANKING);
    private static final String STAGING = "restore:";
    private static final String RESTORED = "restored";
    private static final String STAGE = Redis.script("stage.lua");
    private static final String SWAP = Redis.script("swap.lua");
    private static final int KEYS_AT_ONCE = 1000;

    /** Some rows of a table, and where to go on from if there may be more. */
    public record Page(List<StoredRow> rows, Optional<String> next) {}

    /** What became of {@link #swap}. */
    public enum Swap {
        DONE,
        DEPOSED,
        INCOMPLETE
    }

    private final Redis redis;
    private final RedisDatabase database;
    private final Executor loop;

    public Keyspace(Redis redis, RedisDatabase database, Executor loop) {
        this.database = database;
        this.redis = redis;
        this.loop = loop;
    }

    /** At least those that exist from the start of the call to its end. */
    public CompletableFuture<Set<String>> keys() {
        return scan("", ScanCursor.INITIAL, new TreeSet<>()).thenApply(keys -> {
            keys.removeIf(key -> KINDS.stream().noneMatch(key::startsWith));
            return keys;
        });
    }

    /** Tells the watcher, in place of any earlier one, of each change as it is sent to Redis. */
    public void watch(Consumer<Change> watcher) {
        database.onWrite(watcher);
    }

    /** Of a table or ranking. The first cursor is {@code 0}. A row that is there throughout is on some page. */
    public CompletableFuture<Page> page(String key, String cursor, int about) {
        ScanCursor from = ScanCursor.of(cursor);
        ScanArgs size = ScanArgs.Builder.limit(about);
        if (key.startsWith(RANKING)) {
            return run(commands -> commands.zscan(redis.key(key), from, size))
                    .thenApply(page -> new Page(
                            page.getValues().stream()
                                    .map(ranked -> scored(new String(ranked.getValue(), UTF_8), ranked.getScore()))
                                    .toList(),
                            after(page)));
        }
        return run(commands -> commands.hscan(redis.key(key), from, size))
                .thenApply(page -> new Page(rows(page.getMap()), after(page)));
    }

    /** A row that is not there comes without a value. */
    public CompletableFuture<StoredPiece> row(String key, String row) {
        CompletableFuture<StoredRow> found = key.startsWith(RANKING)
                ? run(commands -> commands.zscore(redis.key(key), Redis.bytes(row)))
                        .thenApply(score -> scored(row, score))
                : run(commands -> commands.hget(redis.key(key), row)).thenApply(value -> rowOf(row, value));
        return found.thenApply(
                one -> StoredPiece.newBuilder().setKey(key).addRows(one).build());
    }

    /** Of a table or log. */
    public CompletableFuture<StoredPiece> whole(String key) {
        StoredPiece.Builder piece = StoredPiece.newBuilder().setKey(key).setClear(true);
        return key.startsWith(TABLE)
                ? run(commands -> commands.hgetall(redis.key(key)))
                        .thenApply(all -> piece.addAllRows(rows(all)).build())
                : run(commands -> commands.lrange(redis.key(key), 0, -1))
                        .thenApply(all -> piece.addAllEntries(
                                        all.stream().map(ByteString::copyFrom).toList())
                                .build());
    }

    /** Applies the piece to a copy beside the live data. Completes with whether that key then exists. */
    public CompletableFuture<Boolean> stage(String id, StoredPiece piece, Duration kept) {
        String key = piece.getKey();
        boolean misfit = (key.startsWith(LOG) ? piece.getRowsCount() : piece.getEntriesCount()) > 0;
        if (misfit || KINDS.stream().noneMatch(key::startsWith)) {
            throw Refusal.badInput("this release cannot store '" + key + "' of the backup: use a newer Atoll");
        }
        List<byte[]> arguments = new ArrayList<>(List.of(Redis.bytes(kept.toMillis()), Redis.bytes(piece.getClear())));
        for (StoredRow row : piece.getRowsList()) {
            Collections.addAll(
                    arguments,
                    Redis.bytes((key.startsWith(TABLE) ? "table-" : "ranking-") + (row.hasValue() ? "put" : "delete")),
                    Redis.bytes(row.getKey()),
                    row.getValue().toByteArray());
        }
        for (ByteString entry : piece.getEntriesList()) {
            Collections.addAll(arguments, Redis.bytes("append"), Redis.bytes(""), entry.toByteArray());
        }
        return eval(STAGE, ScriptOutputType.BOOLEAN, List.of(STAGING + id + ":" + key), arguments);
    }

    /** Puts the staged keys in place of every table, log and ranking, and takes the lease from its holder. */
    public CompletableFuture<Swap> swap(String id, Set<String> staged, long epoch, String requestKey) {
        List<String> keys = new ArrayList<>(List.of("fence", "lease", RESTORED));
        staged.forEach(key -> Collections.addAll(keys, STAGING + id + ":" + key, key));
        List<byte[]> arguments = new ArrayList<>(List.of(Redis.bytes(epoch), Redis.bytes(requestKey)));
        KINDS.forEach(kind -> arguments.add(Redis.bytes(redis.key(kind + "*"))));
        return this.<byte[]>eval(SWAP, ScriptOutputType.VALUE, keys, arguments)
                .thenApply(answer -> Swap.valueOf(new String(answer, UTF_8)));
    }

    /** Whether the last swap was made for this request. */
    public CompletableFuture<Boolean> swapped(String requestKey) {
        return run(commands -> commands.get(redis.key(RESTORED)))
                .thenApply(last -> Arrays.equals(last, Redis.bytes(requestKey)));
    }

    /** Drops what was staged under every id that starts so. */
    public CompletableFuture<Long> discard(String id) {
        return scan(STAGING + id, ScanCursor.INITIAL, new HashSet<>())
                .thenCompose(keys -> keys.isEmpty()
                        ? completedFuture(0L)
                        : run(commands ->
                                commands.unlink(keys.stream().map(redis::key).toArray(String[]::new))));
    }

    public CompletableFuture<Storage> storage() {
        return run(RedisAsyncCommands::info).thenApply(RedisInfo::parse);
    }

    private CompletableFuture<Set<String>> scan(String start, ScanCursor cursor, Set<String> found) {
        return run(commands -> commands.scan(
                        cursor, ScanArgs.Builder.matches(redis.key(start + "*")).limit(KEYS_AT_ONCE)))
                .thenCompose(page -> {
                    page.getKeys()
                            .forEach(
                                    key -> found.add(key.substring(redis.key("").length())));
                    return page.isFinished() ? completedFuture(found) : scan(start, page, found);
                });
    }

    private <T> CompletableFuture<T> eval(
            String script, ScriptOutputType output, List<String> keys, List<byte[]> arguments) {
        return run(commands -> commands.<T>eval(
                script,
                output,
                keys.stream().map(redis::key).toArray(String[]::new),
                arguments.toArray(byte[][]::new)));
    }

    private <T> CompletableFuture<T> run(Function<RedisAsyncCommands<String, byte[]>, CompletionStage<T>> command) {
        return database.ask(command).whenCompleteAsync((value, failure) -> {}, loop);
    }

    private static Optional<String> after(ScanCursor page) {
        return page.isFinished() ? Optional.empty() : Optional.of(page.getCursor());
    }

    private static StoredRow scored(String key, @Nullable Double score) {
        return rowOf(key, score == null ? null : Redis.bytes(score));
    }

    private static List<StoredRow> rows(Map<String, byte[]> values) {
        return values.entrySet().stream()
                .map(row -> rowOf(row.getKey(), row.getValue()))
                .toList();
    }

    private static StoredRow rowOf(String key, byte @Nullable [] value) {
        StoredRow.Builder row = StoredRow.newBuilder().setKey(key);
        return (value == null ? row : row.setValue(ByteString.copyFrom(value))).build();
    }
}
