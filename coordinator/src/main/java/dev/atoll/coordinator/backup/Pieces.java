package dev.atoll.coordinator.backup;

import com.google.protobuf.ByteString;
import dev.atoll.v1.StoredPiece;
import dev.atoll.v1.StoredRow;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToIntFunction;

/** Keeps messages small. */
final class Pieces {
    static final int TARGET_BYTES = 1 << 20;

    private Pieces() {}

    /** Pieces that together do what this one does. Each is near the target size at most, unless one row is larger. */
    static List<StoredPiece> split(StoredPiece whole) {
        List<StoredPiece> pieces = new ArrayList<>();
        StoredPiece empty = StoredPiece.newBuilder().setKey(whole.getKey()).build();
        batches(whole.getRowsList(), StoredRow::getSerializedSize)
                .forEach(rows -> pieces.add(empty.toBuilder().addAllRows(rows).build()));
        batches(whole.getEntriesList(), ByteString::size)
                .forEach(entries ->
                        pieces.add(empty.toBuilder().addAllEntries(entries).build()));
        if (whole.getClear()) {
            pieces.add(0, empty.toBuilder().setClear(true).build());
        }
        return pieces;
    }

    private static <T> List<List<T>> batches(List<T> items, ToIntFunction<T> size) {
        List<List<T>> batches = new ArrayList<>();
        long bytes = 0;
        for (T item : items) {
            bytes += size.applyAsInt(item);
            if (batches.isEmpty() || bytes > TARGET_BYTES) {
                batches.add(new ArrayList<>());
                bytes = size.applyAsInt(item);
            }
            batches.get(batches.size() - 1).add(item);
        }
        return batches;
    }
}
