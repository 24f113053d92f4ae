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
 * and one that fails is logged.
 */
public final class WriteBehind<T extends Message> {
    private static final Logger LOG = LoggerFactory.getLogger(WriteBehind.class);

    private final String name;
    private final Table<T> table;

    /** Loads the table, so it is made at the start of a term. */
    public WriteBehind(Store store, String name, Parser<T> parser) {
        this.name = name;
        this.table = new Table<>(store, name, parser);
    }

    /** At the start of a term, what the last leader left. */
    public List<T> stored() {
        return List.copyOf(table.rows().values());
    }

    public CompletableFuture<Empty> put(String key, T row) {
        return logged(key, table.put(key, row));
    }

    public void delete(String key) {
        logged(key, table.delete(key));
    }

    private CompletableFuture<Empty> logged(String key, CompletableFuture<Empty> write) {
        Futures.onFailure(write, refusal -> LOG.warn("Could not store {} in {}: {}", key, name, refusal.getMessage()));
        return write;
    }
}
