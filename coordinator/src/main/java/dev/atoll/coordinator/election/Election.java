package dev.atoll.coordinator.election;

import dev.atoll.common.Address;
import dev.atoll.common.Refusal;
import dev.atoll.common.loop.Loop;
import dev.atoll.common.loop.ThreadLoop;
import dev.atoll.coordinator.rpc.Gate;
import dev.atoll.coordinator.store.Database;
import dev.atoll.coordinator.store.Lease;
import dev.atoll.coordinator.store.Redis;
import dev.atoll.coordinator.store.RedisDatabase;
import io.grpc.BindableService;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Claims the lease over and over, and opens or closes the gate to match. A leader that cannot reach Redis goes on
 * serving live state: it can write nothing that a successor would not fence.
 */
public final class Election implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(Election.class);
    private static final Duration LEASE = Duration.ofSeconds(3);
    private static final Duration CLAIM_EVERY = Duration.ofMillis(500);
    /** Well within the lease, so that plugins are already looking when a standby takes over. */
    private static final Duration FRESH = Duration.ofMillis(1500);
    /** A coordinator whose loop has left this many claims unread is hung, and lets its lease lapse. */
    private static final int MAX_UNREAD_CLAIMS = 60;

    private final Address address;
    private final Loop loop;
    private final Gate gate;
    private final Function<Term, List<BindableService>> leader;
    private final Lease lease;
    private final AtomicInteger unreadClaims = new AtomicInteger();
    /** Claims block, so they have a thread of their own. The fields below belong to {@code loop}. */
    private final Loop claims;

    private Instant renewed = Instant.MIN;
    private Lease.@Nullable Standing standing;
    private Lease.@Nullable Leader won;
    private @Nullable TermLoop termLoop;

    /** {@code leader} builds a term's services. {@code fatal} is told if this coordinator can never lead. */
    public Election(
            Redis redis,
            Address address,
            Loop loop,
            Gate gate,
            Function<Term, List<BindableService>> leader,
            Consumer<Throwable> fatal) {
        this(new RedisDatabase(redis), address, loop, gate, leader, new ThreadLoop("atoll-election", fatal));
    }

    /** {@code leader} builds a term's services. A task on {@code claims} throws if this coordinator can never lead. */
    public Election(
            Database database,
            Address address,
            Loop loop,
            Gate gate,
            Function<Term, List<BindableService>> leader,
            Loop claims) {
        this.address = address;
        this.loop = loop;
        this.gate = gate;
        this.leader = leader;
        this.lease = new Lease(database, address, LEASE);
        this.claims = claims;
    }

    public void start() {
        claims.execute(this::claim);
        claims.every(CLAIM_EVERY, this::claim);
    }

    @Override
    public void close() {
        if (claims instanceof ThreadLoop thread) {
            thread.closeAndWait(LEASE);
        }
        CompletableFuture.runAsync(() -> endTerm("it is stopping", Optional.empty()), loop)
                .join();
        lease.resign();
    }

    private void claim() {
        if (unreadClaims.get() < MAX_UNREAD_CLAIMS) {
            Instant asked = loop.now();
            Lease.Standing found = lease.claim();
            unreadClaims.incrementAndGet();
            loop.execute(() -> observe(found, asked));
        }
    }

    private void observe(Lease.Standing found, Instant asked) {
        unreadClaims.decrementAndGet();
        boolean news = !found.equals(standing);
        standing = found;
        if (found instanceof Lease.Leader elected) {
            renewed = asked;
            if (!elected.equals(won)) {
                beginTerm(elected);
            } else if (news) {
                LOG.info("Redis is back");
            }
            lease.catchUp();
        } else if (news && found instanceof Lease.Standby standby) {
            LOG.info("Standing by; the lease is held by {}", standby.leader());
            // After a crash and a quick restart, the lease still names this very address.
            endTerm("it is standing by", Optional.of(standby.leader()).filter(other -> !other.equals(address)));
        } else if (news && found instanceof Lease.RedisUnreachable unreachable) {
            LOG.warn("Cannot reach Redis: {}", unreachable.cause());
            if (won == null) {
                gate.close("it cannot reach Redis: " + unreachable.cause(), Optional.empty());
            }
        }
    }

    private void beginTerm(Lease.Leader elected) {
        endTerm("it is starting", Optional.empty());
        TermLoop fresh = new TermLoop(loop);
        termLoop = fresh;
        try {
            gate.open(leader.apply(new Term(
                    address,
                    elected.epoch(),
                    fresh,
                    lease.store(elected, fresh),
                    () -> standing instanceof Lease.Leader,
                    () -> renewed.plus(FRESH).isAfter(loop.now()))));
            won = elected;
            LOG.info("Leading at {} in epoch {}", address, elected.epoch());
        } catch (RuntimeException e) {
            LOG.error("Could not load the stored state; trying again", e);
            endTerm("it cannot load the stored state: " + Refusal.from(e).getMessage(), Optional.empty());
        }
    }

    private void endTerm(String because, Optional<Address> successor) {
        if (termLoop != null) {
            termLoop.end();
        }
        termLoop = null;
        won = null;
        gate.close(because, successor);
    }
}
