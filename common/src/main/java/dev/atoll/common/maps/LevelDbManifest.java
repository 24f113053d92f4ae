package dev.atoll.common.maps;

import java.io.ByteArrayOutputStream;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Reads from a LevelDB manifest which table files the database needs. A world copied while it runs may lack some. */
final class LevelDbManifest {
    record Table(long number, long size) {}

    private record Slot(long level, long number) {}

    private static final int MAX_BYTES = 4 << 20;
    private static final int BLOCK_BYTES = 32_768;
    private static final int HEADER_BYTES = 7;

    private LevelDbManifest() {}

    /** None if the manifest cannot be followed to its end: LevelDB recovers from some of that, so it is no verdict. */
    static List<Table> tables(Content manifest) {
        if (manifest.size() > MAX_BYTES) {
            return List.of();
        }
        try {
            return replay(edits(manifest.read(MAX_BYTES)));
        } catch (BufferUnderflowException | IllegalArgumentException notFollowed) {
            return List.of();
        }
    }

    /** Joins the payloads of the records, each of which has a checksum, a length and a type before it. */
    private static ByteBuffer edits(byte[] log) {
        ByteBuffer in = ByteBuffer.wrap(log).order(ByteOrder.LITTLE_ENDIAN);
        ByteArrayOutputStream edits = new ByteArrayOutputStream();
        while (in.hasRemaining()) {
            int leftInBlock = BLOCK_BYTES - in.position() % BLOCK_BYTES;
            if (leftInBlock < HEADER_BYTES) {
                skip(in, leftInBlock);
                continue;
            }
            skip(in, 4);
            int length = in.getShort() & 0xffff;
            skip(in, 1 + length);
            edits.write(log, in.position() - length, length);
        }
        return ByteBuffer.wrap(edits.toByteArray());
    }

    private static List<Table> replay(ByteBuffer in) {
        Map<Slot, Table> live = new LinkedHashMap<>();
        while (in.hasRemaining()) {
            switch (in.get()) {
                case 1 -> skip(in, varint(in)); // The comparator's name.
                case 2, 3, 4, 9 -> varint(in); // Counters.
                case 5 -> { // Where a level's next compaction starts.
                    varint(in);
                    skip(in, varint(in));
                }
                case 6 -> live.remove(new Slot(varint(in), varint(in)));
                case 7 -> { // A new table, then its first and last keys.
                    Slot slot = new Slot(varint(in), varint(in));
                    live.put(slot, new Table(slot.number(), varint(in)));
                    skip(in, varint(in));
                    skip(in, varint(in));
                }
                default -> throw new IllegalArgumentException("unknown field");
            }
        }
        return List.copyOf(live.values());
    }

    private static long varint(ByteBuffer in) {
        long value = 0;
        for (int shift = 0; shift < Long.SIZE; shift += 7) {
            byte next = in.get();
            value |= (next & 0x7fL) << shift;
            if (next >= 0) {
                return value;
            }
        }
        throw new IllegalArgumentException("endless number");
    }

    private static void skip(ByteBuffer in, long bytes) {
        if (bytes < 0 || bytes > in.remaining()) {
            throw new BufferUnderflowException();
        }
        in.position(in.position() + (int) bytes);
    }
}
