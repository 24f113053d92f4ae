package dev.atoll.coordinator.store;

import com.google.protobuf.ByteString;

/** One step of a write. */
public sealed interface Change {
    record Put(String table, String key, ByteString value) implements Change {}

    record Delete(String table, String key) implements Change {}

    record Drop(String table) implements Change {}

    /** Gives a key its place in a ranking. The score must be within 2^53 of zero. */
    record Rank(String ranking, String key, long score) implements Change {}

    /** Adds to a log, and discards all but its newest {@code keep} entries. */
    record Append(String log, ByteString entry, int keep) implements Change {}
}
