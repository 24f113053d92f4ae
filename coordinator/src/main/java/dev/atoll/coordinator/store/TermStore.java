package dev.atoll.coordinator.store;

import static java.util.concurrent.CompletableFuture.failedFuture;

import com.google.protobuf.ByteString;
import com.google.protobuf.Empty;
import dev.atoll.common.Refusal;
import dev.atoll.v1.FailureCode;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.function.Consumer;

/** One term's use of the database. Confined to the term's loop, but for what the next claim reads. */
final class TermStore implements Store {
    private final Database database;
    private final String holder;
    private final long epoch;
    private final Executor loop;
    private final Backlog backlog = new Backlog();
    private volatile long acknowledged;
    private volatile boolean inDoubt;

    TermStore(Database database, String holder, long epoch, Executor loop) {
        this.database = database;
        this.holder = holder;
        this.epoch = epoch;
        this.loop = loop;
    }

    long epoch() {
        return epoch;
    }

    /** The database's count of this epoch's writes, at the last that it acknowledged. */
    long acknowledged() {
        return acknowledged;
    }

    /** Whether a write may or may not have been applied, so that memory and the database may differ. */
    boolean inDoubt() {
        return inDoubt;
    }

    void inherit(TermStore earlier) {
        backlog.inherit(earlier.backlog);
    }

    void catchUp() {
        List<Change> overdue = backlog.overdue();
        if (!overdue.isEmpty()) {
            write(overdue).thenRun(this::catchUp);
        }
    }

    @Override
    public Map<String, ByteString> load(String table) {
        Map<String, ByteString> rows = new HashMap<>(database.load(table));
        backlog.applyTo(table, rows);
        return rows;
    }

    @Override
    public CompletableFuture<Optional<ByteString>> read(String table, String key) {
        return onLoop(database.read(table, key));
    }

    @Override
    public CompletableFuture<List<ByteString>> tail(String log, int limit) {
        return onLoop(database.tail(log, limit));
    }

    @Override
    public CompletableFuture<List<String>> best(String ranking, int limit) {
        return onLoop(database.best(ranking, limit));
    }

    @Override
    public CompletableFuture<Empty> write(List<Change> changes) {
        Consumer<Boolean> settle = backlog.sending(changes);
        CompletableFuture<Long> sent = inDoubt
                ? failedFuture(Refusal.failed("Redis is not available: it has not answered an earlier write"))
                : database.write(holder, epoch, changes);
        return sent.handleAsync(
                (count, failure) -> {
                    settle.accept(failure == null && count != Database.FENCED);
                    if (failure != null) {
                        Refusal refusal = Refusal.from(failure);
                        if (refusal.code() == FailureCode.FAILURE_CODE_LOST && !changes.isEmpty()) {
                            inDoubt = true;
                        }
                        throw refusal;
                    }
                    if (count == Database.FENCED) {
                        throw Refusal.refused("this coordinator no longer leads; nothing was changed");
                    }
                    acknowledged = count;
                    return Empty.getDefaultInstance();
                },
                loop);
    }

    @Override
    public CompletableFuture<Empty> writeEventually(Change change) {
        backlog.add(change);
        return write(change);
    }

    private <T> CompletableFuture<T> onLoop(CompletableFuture<T> operation) {
        return operation.whenCompleteAsync((value, failure) -> {}, loop);
    }
}
