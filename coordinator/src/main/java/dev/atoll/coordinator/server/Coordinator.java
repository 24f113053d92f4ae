package dev.atoll.coordinator.server;

import dev.atoll.common.Address;
import dev.atoll.common.Refusal;
import dev.atoll.common.loop.ThreadLoop;
import dev.atoll.coordinator.election.Election;
import dev.atoll.coordinator.monitoring.Standing;
import dev.atoll.coordinator.rpc.Gate;
import dev.atoll.coordinator.rpc.Port;
import dev.atoll.coordinator.rpc.SocketThread;
import dev.atoll.coordinator.store.Keyspace;
import dev.atoll.coordinator.store.Redis;
import dev.atoll.coordinator.store.RedisDatabase;
import java.net.URI;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** A running coordinator. One thread, its loop, handles every call and owns all of a leader's state. */
public final class Coordinator implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(Coordinator.class);
    private static final Duration STOP_LIMIT = Duration.ofSeconds(2);

    private final SocketThread thread = new SocketThread("atoll-loop", fault -> LOG.error("A task failed", fault));
    private final ThreadLoop loop = thread.loop();
    private final CompletableFuture<Throwable> fatal = new CompletableFuture<>();
    private final AtomicBoolean closed = new AtomicBoolean();
    private final Operations operations;
    private final Port port;
    private final Address address;
    private final Redis redis;
    private final Election election;

    /** Listens at once, and serves from when it is elected. */
    public Coordinator(CoordinatorSettings settings) {
        Gate gate = new Gate(settings.credentials());
        try {
            operations = new Operations(settings, loop, gate);
        } catch (Refusal refusal) {
            loop.close();
            throw refusal;
        }
        try {
            port = new Port(settings.listen(), settings.tls(), gate, thread);
        } catch (Refusal refusal) {
            operations.close();
            loop.close();
            throw refusal;
        }
        address = settings.advertise().orElse(new Address(settings.listen().host(), port.number()));
        redis = new Redis(settings.redis(), settings.keyPrefix());
        RedisDatabase database = new RedisDatabase(redis);
        election = new Election(
                database,
                address,
                loop,
                gate,
                term -> operations.lead(
                        term, new Keyspace(redis, database, term.loop()), Leader.services(term, settings)),
                new ThreadLoop("atoll-election", fatal::complete));
        election.start();
        LOG.info("Listening on {}:{}", settings.listen().host(), port.number());
    }

    public Address address() {
        return address;
    }

    /** Empty if it has no HTTP port. */
    public Optional<URI> statusPage() {
        return operations.statusPage();
    }

    /** As {@code /healthz}. It may block for a few seconds. */
    public boolean live() {
        return operations.standing().isPresent();
    }

    /** As {@code /readyz}. It may block for a few seconds. */
    public boolean ready() {
        return operations.standing().filter(Standing::ready).isPresent();
    }

    /** Completes if this coordinator finds that it can never serve. */
    public CompletableFuture<Throwable> fatal() {
        return fatal.copy();
    }

    @Override
    public void close() {
        if (closed.getAndSet(true)) {
            return;
        }
        election.close();
        operations.close();
        port.close();
        loop.closeAndWait(STOP_LIMIT);
        redis.close();
    }
}
