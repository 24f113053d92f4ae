package dev.atoll.coordinator.blobs;

import com.google.protobuf.ByteString;
import com.google.protobuf.Empty;
import dev.atoll.common.Refusal;
import dev.atoll.common.loop.Futures;
import dev.atoll.common.loop.Loop;
import dev.atoll.coordinator.store.Change;
import dev.atoll.coordinator.store.Store;
import dev.atoll.coordinator.store.Table;
import dev.atoll.v1.Blob;
import dev.atoll.v1.BlobRecord;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.Predicate;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * The stored blobs. An upload writes to a table of its own, whose name is noted first, so that whichever coordinator
 * leads next can drop the chunks of one that never finished.
 */
public final class Blobs {
    private static final Logger LOG = LoggerFactory.getLogger(Blobs.class);
    private static final String RECORDS = "blobs";
    private static final String UNFINISHED = "blob-uploads";
    /** How long an uploader has to make something refer to its blob. */
    private static final Duration GRACE = Duration.ofMinutes(10);

    private final Loop loop;
    private final Store store;
    private final Map<String, BlobRecord> records;
    private final Map<String, Instant> offered = new HashMap<>();
    private final List<Predicate<String>> users = new ArrayList<>();
    /** Tables to drop. One stays here until Redis has acknowledged that. */
    private final Set<String> garbage;

    public Blobs(Loop loop, Store store) {
        this.loop = loop;
        this.store = store;
        records = new HashMap<>(new Table<>(store, RECORDS, BlobRecord.parser()).rows());
        garbage = new HashSet<>(store.load(UNFINISHED).keySet());
        loop.execute(() -> List.copyOf(garbage).forEach(this::abandon));
        loop.every(GRACE, this::sweep);
    }

    /** Keeps each blob whose hash {@code inUse} accepts. To be called at the start of a term. */
    public void keepWhile(Predicate<String> inUse) {
        users.add(inUse);
    }

    public Optional<Blob> find(String sha256) {
        return record(sha256).map(BlobRecord::getBlob);
    }

    /** Refuses a blob that is not stored. */
    public Blob require(Blob blob) {
        return find(blob.getSha256()).filter(blob::equals).orElseThrow(() -> missing(blob.getSha256()));
    }

    /** Says that an upload has been put to use, or never will be. It is dropped now unless something uses it. */
    public void settle(String sha256) {
        offered.remove(sha256);
        release(sha256);
    }

    /** Drops a blob now, rather than at the next sweep, unless it is in use or was just uploaded. */
    public void release(String sha256) {
        if (offered.containsKey(sha256) || users.stream().anyMatch(user -> user.test(sha256))) {
            return;
        }
        BlobRecord record = records.remove(sha256);
        if (record != null) {
            Futures.onFailure(
                    store.write(List.of(new Change.Delete(RECORDS, sha256), new Change.Drop(record.getTable()))),
                    // Redis may have applied it, so the blob is not offered again. The next leader reads what is true.
                    refusal -> LOG.warn("Could not drop the blob {}: {}", sha256, refusal.getMessage()));
        }
    }

    /** As {@link #find}, for an uploader, who is given time to refer to it. */
    Optional<Blob> offer(String sha256) {
        Optional<Blob> blob = find(sha256);
        blob.ifPresent(found -> offered.put(sha256, loop.now()));
        return blob;
    }

    Optional<BlobRecord> record(String sha256) {
        return Optional.ofNullable(records.get(sha256));
    }

    CompletableFuture<ByteString> read(BlobRecord record, int chunk) {
        return store.read(record.getTable(), Integer.toString(chunk))
                .thenApply(bytes ->
                        bytes.orElseThrow(() -> missing(record.getBlob().getSha256())));
    }

    CompletableFuture<Empty> write(String table, int chunk, ByteString bytes) {
        return store.write(List.of(
                new Change.Put(UNFINISHED, table, ByteString.EMPTY),
                new Change.Put(table, Integer.toString(chunk), bytes)));
    }

    CompletableFuture<Empty> commit(BlobRecord record) {
        String sha256 = record.getBlob().getSha256();
        List<Change> changes = new ArrayList<>();
        // Another upload of the same content may have finished first. Downloads may be reading its chunks.
        if (offer(sha256).isPresent()) {
            abandon(record.getTable());
            // An empty write is answered after that upload's own.
            return store.write(changes).thenApply(done -> {
                require(record.getBlob());
                return done;
            });
        }
        changes.add(new Change.Put(RECORDS, sha256, record.toByteString()));
        changes.add(new Change.Delete(UNFINISHED, record.getTable()));
        records.put(sha256, record);
        offer(sha256);
        return store.write(changes).whenComplete((done, failure) -> {
            if (failure != null) {
                settle(sha256);
                abandon(record.getTable());
            }
        });
    }

    void abandon(String table) {
        garbage.add(table);
        store.write(List.of(new Change.Drop(table), new Change.Delete(UNFINISHED, table)))
                .thenRun(() -> garbage.remove(table));
    }

    static Refusal missing(String sha256) {
        return Refusal.notFound("the coordinator has no blob " + sha256 + "; upload it again");
    }

    private void sweep() {
        offered.values().removeIf(when -> when.plus(GRACE).isBefore(loop.now()));
        List.copyOf(records.keySet()).forEach(this::release);
        List.copyOf(garbage).forEach(this::abandon);
    }
}
