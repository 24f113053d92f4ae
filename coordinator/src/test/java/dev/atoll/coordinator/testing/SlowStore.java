package dev.atoll.coordinator.testing;

import com.google.protobuf.ByteString;
import com.google.protobuf.Empty;
import dev.atoll.coordinator.store.Change;
import dev.atoll.coordinator.store.Store;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;

/** A store whose writes are answered when the test says so. */
public final class SlowStore implements Store {
    public record Write(List<Change> changes, CompletableFuture<Empty> answer) {}

    private final Map<String, Map<String, ByteString>> tables;
    private final List<Write> writes = new ArrayList<>();

    public SlowStore(Map<String, Map<String, ByteString>> tables) {
        this.tables = tables;
    }

    /** A live view, oldest first. */
    public List<Write> writes() {
        return writes;
    }

    @Override
    public CompletableFuture<Empty> write(List<Change> changes) {
        Write write = new Write(changes, new CompletableFuture<>());
        writes.add(write);
        return write.answer();
    }

    @Override
    public Map<String, ByteString> load(String table) {
        return tables.getOrDefault(table, Map.of());
    }

    @Override
    public CompletableFuture<Optional<ByteString>> read(String table, String key) {
        throw new UnsupportedOperationException();
    }

    @Override
    public CompletableFuture<List<ByteString>> tail(String log, int limit) {
        throw new UnsupportedOperationException();
    }

    @Override
    public CompletableFuture<List<String>> best(String ranking, int limit) {
        throw new UnsupportedOperationException();
    }
}
