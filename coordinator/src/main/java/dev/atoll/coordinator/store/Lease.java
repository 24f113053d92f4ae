package dev.atoll.coordinator.store;

import dev.atoll.common.Address;
import dev.atoll.common.Refusal;
import java.time.Duration;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.Executor;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** One coordinator's candidacy. Claims block, and are made on one thread; stores are handled on the loop. */
public final class Lease {
    /** The version of everything stored under the key prefix. Data of another version is left untouched. */
    static final int FORMAT = 1;

    private static final Logger LOG = LoggerFactory.getLogger(Lease.class);
    /** The lease lapses while Redis is away. A standby leaves the leader this many claims' time to renew it. */
    private static final int COURTESY_CLAIMS = 4;

    /** What a claim found. */
    public sealed interface Standing {}

    public record Leader(long epoch) implements Standing {}

    public record Standby(Address leader) implements Standing {}

    public record RedisUnreachable(String cause) implements Standing {}

    private final Database database;
    private final Address address;
    private final Duration duration;
    private final String candidate = UUID.randomUUID().toString();
    private volatile Database.@Nullable Granted granted;
    private volatile @Nullable TermStore store;
    private Optional<Address> rival = Optional.empty();
    private long highestEpoch;
    private int courtesy;

    public Lease(Database database, Address address, Duration duration) {
        this.database = database;
        this.address = address;
        this.duration = duration;
    }

    public Lease(Redis redis, Address address, Duration duration) {
        this(new RedisDatabase(redis), address, duration);
    }

    /**
     * Takes the lease if it is free, or renews it if it is ours. The epoch stays the same only if Redis is sure to hold
     * what the term believes that it holds. Refuses data of an unknown format.
     */
    public Standing claim() {
        Database.Claim claim = nextClaim();
        Database.Verdict verdict;
        try {
            verdict = database.claim(claim);
        } catch (Refusal unreachable) {
            courtesy = rival.isPresent() ? COURTESY_CLAIMS : 0;
            return new RedisUnreachable(unreachable.getMessage());
        }
        courtesy = Math.max(0, courtesy - 1);
        if (verdict instanceof Database.Granted won) {
            if (claim.epoch() != 0 && claim.epoch() != won.epoch()) {
                LOG.warn(
                        "Redis is not as epoch {} left it: another coordinator has led since, or Redis has lost writes"
                                + " that it acknowledged. Loading what it holds",
                        claim.epoch());
            }
            granted = won;
            rival = Optional.empty();
            highestEpoch = Math.max(highestEpoch, won.epoch());
            return new Leader(won.epoch());
        }
        if (verdict instanceof Database.Denied denied) {
            granted = null;
            rival = denied.leader().or(() -> rival);
            highestEpoch = Math.max(highestEpoch, denied.epoch());
            return new Standby(rival.orElseThrow());
        }
        throw Refusal.refused("the data in Redis has format " + ((Database.OtherFormat) verdict).format()
                + ", but this release reads format " + FORMAT + ": run a newer Atoll");
    }

    /** The store for the term that a claim began. Its futures complete on the loop. */
    public Store store(Leader term, Executor loop) {
        TermStore fresh = new TermStore(database, candidate, term.epoch(), loop);
        TermStore earlier = store;
        Database.Granted latest = granted;
        if (earlier != null && latest != null && latest.since() <= earlier.epoch()) {
            fresh.inherit(earlier);
        }
        store = fresh;
        return fresh;
    }

    /** Tries again what was to be {@linkplain Store#writeEventually written eventually}. */
    public void catchUp() {
        Optional.ofNullable(store).ifPresent(TermStore::catchUp);
    }

    /** Lets a standby take over at once. If Redis is away, the lease just runs out. */
    public void resign() {
        database.resign(candidate);
    }

    private Database.Claim nextClaim() {
        long held = Optional.ofNullable(granted).map(Database.Granted::epoch).orElse(0L);
        Optional<TermStore> term = Optional.ofNullable(store).filter(current -> current.epoch() == held);
        return new Database.Claim(
                candidate,
                address,
                duration,
                term.filter(TermStore::inDoubt).isPresent() ? 0 : held,
                term.map(TermStore::acknowledged).orElse(0L),
                highestEpoch,
                courtesy == 0);
    }
}
