package dev.atoll.coordinator.store;

import com.google.protobuf.ByteString;
import com.google.protobuf.Empty;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;

/**
 * The leader's view of durable state: named tables of keys and bytes, and named logs. Only the leader writes, so it can
 * decide from memory and needs no transactions. Operations take effect in the order in which they are made, and futures
 * complete on the leader's loop, failing with a {@link Refusal}.
 */
public interface Store {
    /** A whole table. It blocks, and so is only for the start of a term. */
    Map<String, ByteString> load(String table);

    CompletableFuture<Optional<ByteString>> read(String table, String key);

    /** Up to {@code limit} entries, newest first. */
    CompletableFuture<List<ByteString>> tail(String log, int limit);

    /** The first keys of a ranking, at least one: highest score first, and equal scores by key. */
    CompletableFuture<List<String>> best(String ranking, int limit);

    /**
     * Applies all of the changes or none. None, if another coordinator has been elected since. If it fails as lost,
     * which it was is not known: the store then takes no more writes, and a new term loads what is true.
     */
    CompletableFuture<Empty> write(List<Change> changes);

    default CompletableFuture<Empty> write(Change change) {
        return write(List.of(change));
    }

    /**
     * For a put or delete of what has already happened in memory. The future is that of the first try. The change is
     * made when Redis returns, unless its row has been written since or another coordinator has led meanwhile.
     */
    default CompletableFuture<Empty> writeEventually(Change change) {
        return write(change);
    }
}
