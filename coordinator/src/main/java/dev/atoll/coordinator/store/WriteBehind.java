package dev.atoll.coordinator.store;

import com.google.protobuf.Empty;
import com.google.protobuf.Message;
import com.google.protobuf.Parser;
import dev.atoll.common.loop.Futures;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * A stored copy of state that is decided in memory, kept only for the next leader. Nothing needs to wait for a write,
 * and one that fails is logged, and made when Redis returns.
 */
public final class WriteBehind<T extends Message> {
    private static final Logger LOG = LoggerFactory.getLogger(WriteBehind.class);

    private final String name;
    private final Store store;
    private final List<T> stored;

    /** Loads the table, so it is made at the start of a term. */
    public WriteBehind(Store store, String name, Parser<T> parser) {
        this.name = name;
        this.store = store;
        this.stored = List.copyOf(new Table<>(store, name, parser).rows().values());
    }

    /** At the start of a term, what the last leader left. */
    public List<T> stored() {
        return stored;
    }

    public CompletableFuture<Empty> put(String key, T row) {
        return logged(key, store.writeEventually(new Change.Put(name, key, row.toByteString())));
    }

    public void delete(String key) {
        logged(key, store.writeEventually(new Change.Delete(name, key)));
    }

    private CompletableFuture<Empty> logged(String key, CompletableFuture<Empty> write) {
        Futures.onFailure(write, refusal -> LOG.warn("Could not store {} in {}: {}", key, name, refusal.getMessage()));
        return write;
    }
}
