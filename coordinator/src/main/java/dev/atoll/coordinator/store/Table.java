package dev.atoll.coordinator.store;

import com.google.protobuf.Empty;
import com.google.protobuf.InvalidProtocolBufferException;
import com.google.protobuf.Message;
import com.google.protobuf.Parser;
import dev.atoll.common.Refusal;
import java.util.Collections;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;

/** A stored table of messages, mirrored in memory. A change shows here once Redis has acknowledged it. */
public final class Table<T extends Message> {
    private final Store store;
    private final String name;
    private final Map<String, T> rows = new TreeMap<>();

    /** Loads the table, so it is made at the start of a term. */
    public Table(Store store, String name, Parser<T> parser) {
        this.store = store;
        this.name = name;
        store.load(name).forEach((key, bytes) -> {
            try {
                rows.put(key, parser.parseFrom(bytes));
            } catch (InvalidProtocolBufferException e) {
                throw Refusal.failed("the stored record '" + key + "' in '" + name + "' is damaged: " + e.getMessage());
            }
        });
    }

    public Optional<T> get(String key) {
        return Optional.ofNullable(rows.get(key));
    }

    /** A live view, in the order of the keys. */
    public Map<String, T> rows() {
        return Collections.unmodifiableMap(rows);
    }

    public CompletableFuture<Empty> put(String key, T row) {
        return store.write(new Change.Put(name, key, row.toByteString())).thenApply(done -> {
            rows.put(key, row);
            return done;
        });
    }

    public CompletableFuture<Empty> delete(String key) {
        return store.write(new Change.Delete(name, key)).thenApply(done -> {
            rows.remove(key);
            return done;
        });
    }
}
