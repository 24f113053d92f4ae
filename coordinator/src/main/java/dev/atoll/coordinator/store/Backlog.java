package dev.atoll.coordinator.store;

import com.google.protobuf.ByteString;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

/** The changes that are to be made eventually and have not been acknowledged: for each row, the latest. */
final class Backlog {
    /** Beyond this the oldest are forgotten, and left to the next leader's reconciling. */
    private static final int MAX_ROWS = 100_000;

    private static final int BATCH = 1000;

    private record Row(String table, String key) {}

    private static final class Owed {
        private final Row row;
        private final Change change;
        /** The writes of this row that are under way. Trying again meanwhile could undo one of them. */
        private int writing;

        Owed(Row row, Change change) {
            this.row = row;
            this.change = change;
        }
    }

    private final Map<Row, Owed> rows = new LinkedHashMap<>();

    void add(Change change) {
        Row row = rowOf(change).orElseThrow(() -> new IllegalArgumentException("not a put or a delete: " + change));
        rows.put(row, new Owed(row, change));
        if (rows.size() > MAX_ROWS) {
            rows.remove(rows.keySet().iterator().next());
        }
    }

    void inherit(Backlog earlier) {
        earlier.rows.values().forEach(owed -> add(owed.change));
    }

    /** Notes a write that is being sent. What it returns is to be told whether that was acknowledged. */
    Consumer<Boolean> sending(List<Change> changes) {
        List<Owed> settled = new ArrayList<>();
        changes.forEach(change -> rowOf(change).map(rows::get).ifPresent(settled::add));
        settled.forEach(owed -> owed.writing++);
        return acknowledged -> settled.forEach(owed -> {
            owed.writing--;
            if (acknowledged) {
                rows.remove(owed.row, owed);
            }
        });
    }

    List<Change> overdue() {
        return rows.values().stream()
                .filter(owed -> owed.writing == 0)
                .limit(BATCH)
                .map(owed -> owed.change)
                .toList();
    }

    /** Makes a loaded table what it will be once these changes are stored. */
    void applyTo(String table, Map<String, ByteString> loaded) {
        rows.forEach((row, owed) -> {
            if (row.table().equals(table)) {
                loaded.compute(row.key(), (key, stored) -> owed.change instanceof Change.Put put ? put.value() : null);
            }
        });
    }

    private static Optional<Row> rowOf(Change change) {
        if (change instanceof Change.Put put) {
            return Optional.of(new Row(put.table(), put.key()));
        }
        return change instanceof Change.Delete delete
                ? Optional.of(new Row(delete.table(), delete.key()))
                : Optional.empty();
    }
}
