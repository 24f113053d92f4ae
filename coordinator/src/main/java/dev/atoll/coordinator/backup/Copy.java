package dev.atoll.coordinator.backup;

import com.google.common.collect.Lists;
import dev.atoll.common.Refusal;
import dev.atoll.common.loop.Futures;
import dev.atoll.coordinator.rpc.Rpc;
import dev.atoll.coordinator.store.Change;
import dev.atoll.coordinator.store.Keyspace;
import dev.atoll.coordinator.store.Store;
import dev.atoll.v1.BackupHeader;
import dev.atoll.v1.BackupPart;
import dev.atoll.v1.StoredPiece;
import io.grpc.stub.ServerCallStreamObserver;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;

/**
 * One backup. It reads everything a page at a time, as fast as the receiver takes it, and notes what the leader writes
 * meanwhile. It then reads that again, in ever shorter rounds. The last round's reads are sent to Redis with no write
 * between them, which makes the whole a copy of that instant. Neither Redis nor the leader ever has to pause.
 */
final class Copy {
    private static final int FIRST_PAGE = 2;
    private static final int MAX_PAGE = 512;
    private static final int READS_AT_ONCE = 64;
    /** After so many rounds the next is the last, however much it has to read. */
    private static final int MAX_ROUNDS = 8;

    private static final int MAX_NOTED = 200_000;

    /** A row, or with none a whole table or log. */
    private record Touched(String key, Optional<String> row) {}

    private final Keyspace keyspace;
    private final Store store;
    private final ServerCallStreamObserver<BackupPart> response;
    private final Deque<Supplier<CompletableFuture<?>>> steps = new ArrayDeque<>();
    private final Set<Touched> touched = new LinkedHashSet<>();
    private int rounds;
    private boolean reading;
    private boolean ended;

    Copy(Keyspace keyspace, Store store, ServerCallStreamObserver<BackupPart> response) {
        this.keyspace = keyspace;
        this.store = store;
        this.response = response;
    }

    void start(BackupHeader header) {
        response.setOnCancelHandler(() -> ended = true);
        response.setOnReadyHandler(this::advance);
        response.onNext(BackupPart.newBuilder().setHeader(header).build());
        steps.add(() -> keyspace.keys()
                .thenAccept(keys -> keys.forEach(key -> steps.add(() -> key.startsWith(Keyspace.LOG)
                        ? keyspace.whole(key).thenAccept(this::send)
                        : page(key, "0", FIRST_PAGE)))));
        advance();
    }

    boolean ended() {
        return ended;
    }

    /** Whether or not the write succeeds: what is read again is what Redis really holds. */
    void note(Change change) {
        if (change instanceof Change.Put put) {
            touched.add(new Touched(Keyspace.TABLE + put.table(), Optional.of(put.key())));
        } else if (change instanceof Change.Delete delete) {
            touched.add(new Touched(Keyspace.TABLE + delete.table(), Optional.of(delete.key())));
        } else if (change instanceof Change.Drop drop) {
            touched.add(new Touched(Keyspace.TABLE + drop.table(), Optional.empty()));
        } else if (change instanceof Change.Rank rank) {
            touched.add(new Touched(Keyspace.RANKING + rank.ranking(), Optional.of(rank.key())));
        } else if (change instanceof Change.Append append) {
            touched.add(new Touched(Keyspace.LOG + append.log(), Optional.empty()));
        } else {
            fail(new IllegalStateException(
                    "a backup cannot follow a " + change.getClass().getSimpleName()));
        }
        if (touched.size() > MAX_NOTED) {
            fail(Refusal.failed("the backup is being received more slowly than the network changes"));
        }
    }

    private void advance() {
        if (ended || reading || !response.isReady()) {
            return;
        }
        reading = true;
        Futures.attempt(() ->
                        (steps.isEmpty() ? nextRound() : steps.removeFirst().get()).thenApply(done -> true))
                .whenComplete((done, failure) -> {
                    reading = false;
                    if (failure == null) {
                        advance();
                    } else {
                        fail(failure);
                    }
                });
    }

    /** A blob's rows are large and most others small, so each page is sized by the one before. */
    private CompletableFuture<?> page(String key, String cursor, int size) {
        return keyspace.page(key, cursor, size).thenAccept(page -> {
            StoredPiece piece =
                    StoredPiece.newBuilder().setKey(key).addAllRows(page.rows()).build();
            send(piece);
            int next = piece.getSerializedSize() < Pieces.TARGET_BYTES
                    ? Math.min(MAX_PAGE, size * 2)
                    : Math.max(1, size / 2);
            page.next().ifPresent(more -> steps.addFirst(() -> page(key, more, next)));
        });
    }

    private CompletableFuture<?> nextRound() {
        List<Touched> round = List.copyOf(touched);
        touched.clear();
        if (round.size() > READS_AT_ONCE && ++rounds < MAX_ROUNDS) {
            Lists.partition(round, READS_AT_ONCE).forEach(batch -> steps.add(() -> reread(batch)));
            return Futures.done();
        }
        // The empty write succeeds only if no other coordinator has led, and so written unseen, since this began.
        return reread(round).thenCompose(read -> store.write(List.of())).thenRun(() -> {
            if (!ended) {
                ended = true;
                response.onCompleted();
            }
        });
    }

    private CompletableFuture<?> reread(List<Touched> batch) {
        return Futures.all(batch.stream()
                        .map(one -> one.row()
                                .map(row -> keyspace.row(one.key(), row))
                                .orElseGet(() -> keyspace.whole(one.key())))
                        .toList())
                .thenAccept(pieces -> pieces.forEach(this::send));
    }

    private void send(StoredPiece whole) {
        if (!ended) {
            Pieces.split(whole)
                    .forEach(piece -> response.onNext(
                            BackupPart.newBuilder().setPiece(piece).build()));
        }
    }

    private void fail(Throwable failure) {
        if (!ended) {
            ended = true;
            touched.clear();
            Rpc.fail(response, failure);
        }
    }
}
