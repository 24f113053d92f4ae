package dev.atoll.coordinator.simulation;

import static java.util.concurrent.CompletableFuture.completedFuture;
import static java.util.concurrent.CompletableFuture.failedFuture;

import com.google.protobuf.ByteString;
import dev.atoll.common.Address;
import dev.atoll.common.Refusal;
import dev.atoll.coordinator.store.Change;
import dev.atoll.coordinator.store.Database;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;

/**
 * What Atoll's scripts do on a Redis that loses nothing that it has acknowledged. {@link ModelRedisTest} holds it to
 * the real ones. It keeps tables only: nothing is decided from a log or a ranking.
 */
final class ModelRedis {
    private final Timeline time;
    private final boolean fencing;
    private final Map<String, Map<String, ByteString>> tables = new HashMap<>();
    private final List<Connection> connections = new ArrayList<>();
    private long longestDelayMillis = 3;
    private String holder = "";
    private Address leader;
    private long leaseEnd = Long.MIN_VALUE;
    private long epoch;
    private long since;
    private long writes;

    ModelRedis(Timeline time, boolean fencing) {
        this.time = time;
        this.fencing = fencing;
    }

    Connection connect() {
        Connection connection = new Connection();
        connections.add(connection);
        return connection;
    }

    void takeAway(Duration length) {
        connections.forEach(connection -> connection.cut(length));
    }

    void weather(long longestDelay) {
        longestDelayMillis = longestDelay;
    }

    void lapse() {
        leaseEnd = Long.MIN_VALUE;
    }

    /** The name of the coordinator that last held the lease. */
    Optional<String> leader() {
        return Optional.ofNullable(leader).map(Address::host);
    }

    private Database.Verdict claim(Database.Claim claim) {
        boolean held = holder.equals(claim.candidate());
        boolean leased = time.nanos() < leaseEnd;
        if (!held && (leased || !claim.mayTake())) {
            return new Database.Denied(leased ? Optional.of(leader) : Optional.empty(), epoch);
        }
        if (!held || epoch != claim.epoch() || writes < claim.writes()) {
            epoch = Math.max(epoch, claim.highestEpoch()) + 1;
            since = held ? since : epoch;
            holder = claim.candidate();
            writes = 0;
            time.note(claim.address().host() + " is elected in epoch " + epoch);
        }
        leader = claim.address();
        leaseEnd = time.nanos() + claim.duration().toNanos();
        return new Database.Granted(epoch, since);
    }

    private long write(String writer, long inEpoch, List<Change> changes) {
        if (fencing && (!holder.equals(writer) || epoch != inEpoch)) {
            return Database.FENCED;
        }
        for (Change change : changes) {
            if (change instanceof Change.Put put) {
                table(put.table()).put(put.key(), put.value());
            } else if (change instanceof Change.Delete delete) {
                table(delete.table()).remove(delete.key());
            } else if (change instanceof Change.Drop drop) {
                tables.remove(drop.table());
            }
        }
        return ++writes;
    }

    private Map<String, ByteString> table(String name) {
        return tables.computeIfAbsent(name, key -> new HashMap<>());
    }

    /** One coordinator's. */
    final class Connection implements Database {
        private record Write(String holder, long epoch, List<Change> changes, CompletableFuture<Long> answer) {}

        private final Queue<Write> inFlight = new ArrayDeque<>();
        private long lastArrival;
        private int cuts;

        /** Of the writes under way, some are applied all the same: at once, or long afterwards. */
        void cut(Duration length) {
            cuts++;
            time.after(length, () -> cuts--);
            List<Write> lost = List.copyOf(inFlight);
            inFlight.clear();
            Runnable arrival = () -> lost.forEach(write -> apply(write));
            if (time.chance(0.4)) {
                arrival.run();
            } else if (time.chance(0.5)) {
                time.after(length.plus(time.millis(0, 2000)), arrival);
            }
            lost.forEach(write -> write.answer().completeExceptionally(Refusal.lost("Redis did not answer")));
        }

        @Override
        public Verdict claim(Claim claim) {
            if (cuts > 0) {
                throw away();
            }
            return ModelRedis.this.claim(claim);
        }

        @Override
        public void resign(String candidate) {
            if (cuts == 0 && holder.equals(candidate)) {
                holder = "";
                leaseEnd = Long.MIN_VALUE;
            }
        }

        @Override
        public CompletableFuture<Long> write(String writer, long inEpoch, List<Change> changes) {
            if (cuts > 0) {
                return failedFuture(away());
            }
            Write write = new Write(writer, inEpoch, changes, new CompletableFuture<>());
            inFlight.add(write);
            lastArrival = Math.max(
                    lastArrival,
                    time.nanos() + time.millis(0, longestDelayMillis).toNanos());
            time.at(lastArrival, () -> {
                if (inFlight.peek() == write) {
                    write.answer().complete(apply(inFlight.remove()));
                }
            });
            return write.answer();
        }

        @Override
        public Map<String, ByteString> load(String table) {
            if (cuts > 0) {
                throw away();
            }
            return new HashMap<>(table(table));
        }

        @Override
        public CompletableFuture<Optional<ByteString>> read(String table, String key) {
            // After the writes that were made before it.
            return write("", 0, List.of())
                    .thenApply(done -> Optional.ofNullable(table(table).get(key)));
        }

        @Override
        public CompletableFuture<List<ByteString>> tail(String log, int limit) {
            return completedFuture(List.of());
        }

        @Override
        public CompletableFuture<List<String>> best(String ranking, int limit) {
            return completedFuture(List.of());
        }

        private long apply(Write write) {
            return ModelRedis.this.write(write.holder(), write.epoch(), write.changes());
        }

        private Refusal away() {
            return Refusal.failed("Redis is not available");
        }
    }
}
