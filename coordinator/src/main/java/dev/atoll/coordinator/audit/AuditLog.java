package dev.atoll.coordinator.audit;

import com.google.common.collect.Lists;
import com.google.protobuf.ByteString;
import com.google.protobuf.InvalidProtocolBufferException;
import dev.atoll.common.Refusal;
import dev.atoll.common.loop.Futures;
import dev.atoll.common.loop.Loop;
import dev.atoll.coordinator.store.Change;
import dev.atoll.coordinator.store.Store;
import dev.atoll.v1.AuditEntry;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;

/**
 * Keeps the newest entries in Redis. Nobody waits for a write: entries go in batches, and stay in memory for as long as
 * Redis is away.
 */
public final class AuditLog {
    private static final String LOG = "audit";
    private static final int BATCH = 200;
    /** Between batches that are not full, so that a stream of commands does not become one of writes. */
    private static final Duration PAUSE = Duration.ofMillis(100);

    private static final Duration RETRY = Duration.ofSeconds(1);

    private final Loop loop;
    private final Store store;
    private final int kept;
    /** Oldest first. Those that are being written are still in it. */
    private final Deque<AuditEntry> unwritten = new ArrayDeque<>();

    private boolean busy;

    public AuditLog(Loop loop, Store store, int kept) {
        this.loop = loop;
        this.store = store;
        this.kept = kept;
    }

    public void add(AuditEntry entry) {
        if (unwritten.size() == kept) {
            unwritten.removeFirst();
        }
        unwritten.addLast(entry);
        if (!busy) {
            busy = true;
            loop.execute(this::write);
        }
    }

    /** Newest first. */
    public CompletableFuture<List<AuditEntry>> newest(int limit) {
        List<AuditEntry> waiting = Lists.reverse(List.copyOf(unwritten));
        // A write that timed out may have been applied, and was then made again.
        return store.tail(LOG, Math.min(limit, kept))
                .thenApply(stored -> Stream.concat(
                                waiting.stream(), stored.stream().flatMap(AuditLog::read))
                        .distinct()
                        .limit(Math.min(limit, kept))
                        .toList());
    }

    private void write() {
        busy = !unwritten.isEmpty();
        if (!busy) {
            return;
        }
        List<AuditEntry> batch = unwritten.stream().limit(BATCH).toList();
        List<Change> changes = batch.stream()
                .<Change>map(entry -> new Change.Append(LOG, entry.toByteString(), kept))
                .toList();
        Futures.attempt(() -> store.write(changes)).whenComplete((done, failure) -> {
            if (failure != null) {
                loop.after(RETRY, this::write);
                return;
            }
            for (AuditEntry written : batch) {
                if (written.equals(unwritten.peekFirst())) {
                    unwritten.removeFirst();
                }
            }
            loop.after(unwritten.size() >= BATCH ? Duration.ZERO : PAUSE, this::write);
        });
    }

    private static Stream<AuditEntry> read(ByteString stored) {
        try {
            return Stream.of(AuditEntry.parseFrom(stored));
        } catch (InvalidProtocolBufferException e) {
            throw Refusal.failed("an entry of the stored audit log is damaged: " + e.getMessage());
        }
    }
}
