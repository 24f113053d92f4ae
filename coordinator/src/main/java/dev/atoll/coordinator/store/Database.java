package dev.atoll.coordinator.store;

import com.google.protobuf.ByteString;
import dev.atoll.common.Address;
import dev.atoll.common.Refusal;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;

/**
 * What a coordinator asks of Redis, each step atomic. A step fails with a {@link Refusal}; futures complete on any
 * thread, in the order in which the steps were taken.
 */
public interface Database {
    /** The answer to a write that was fenced. */
    long FENCED = 0;

    /**
     * A holder keeps its epoch if it names that epoch and no acknowledged write is missing. Otherwise a new one begins.
     *
     * @param epoch the one to go on with, or 0
     * @param highestEpoch a new epoch is above this, even if the database has forgotten it
     * @param mayTake whether another's lapsed lease may be taken
     */
    record Claim(
            String candidate,
            Address address,
            Duration duration,
            long epoch,
            long writes,
            long highestEpoch,
            boolean mayTake) {}

    sealed interface Verdict {}

    /** Nobody else has led from the epoch {@code since} on. */
    record Granted(long epoch, long since) implements Verdict {}

    record Denied(Optional<Address> leader, long epoch) implements Verdict {}

    record OtherFormat(String format) implements Verdict {}

    /** Blocks, and connects if need be. */
    Verdict claim(Claim claim);

    /** Blocks for a moment at most, and never fails. */
    void resign(String candidate);

    /** Gives the epoch's count of writes, or {@link #FENCED}. Fails as lost if the changes may have been applied. */
    CompletableFuture<Long> write(String holder, long epoch, List<Change> changes);

    /** Blocks. */
    Map<String, ByteString> load(String table);

    CompletableFuture<Optional<ByteString>> read(String table, String key);

    CompletableFuture<List<ByteString>> tail(String log, int limit);

    CompletableFuture<List<String>> best(String ranking, int limit);
}
