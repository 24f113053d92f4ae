package dev.atoll.coordinator.server;

import com.google.common.base.Throwables;
import dev.atoll.common.Address;
import dev.atoll.common.Refusal;
import dev.atoll.common.link.Channels;
import dev.atoll.common.loop.ThreadLoop;
import dev.atoll.coordinator.election.Election;
import dev.atoll.coordinator.rpc.Gate;
import dev.atoll.coordinator.store.Redis;
import io.grpc.Server;
import io.grpc.netty.shaded.io.grpc.netty.NettyServerBuilder;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** A running coordinator. One thread, its loop, handles every call and owns all of a leader's state. */
public final class Coordinator implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(Coordinator.class);
    private static final Duration STOP_LIMIT = Duration.ofSeconds(2);

    private final ThreadLoop loop = new ThreadLoop("atoll-loop", fault -> LOG.error("A task failed", fault));
    private final CompletableFuture<Throwable> fatal = new CompletableFuture<>();
    private final AtomicBoolean closed = new AtomicBoolean();
    private final Server server;
    private final Address address;
    private final Redis redis;
    private final Election election;

    /** Listens at once, and serves from when it is elected. */
    public Coordinator(CoordinatorSettings settings) {
        Gate gate = new Gate(settings.credentials());
        server = listen(settings.listen(), gate, loop);
        address = settings.advertise().orElse(new Address(settings.listen().host(), server.getPort()));
        redis = new Redis(settings.redis(), settings.keyPrefix());
        election = new Election(redis, address, loop, gate, term -> Leader.services(term, settings), fatal::complete);
        election.start();
        LOG.info("Listening on {}:{}", settings.listen().host(), server.getPort());
    }

    public Address address() {
        return address;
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
        try {
            server.shutdownNow().awaitTermination(STOP_LIMIT.toMillis(), TimeUnit.MILLISECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        loop.closeAndWait(STOP_LIMIT);
        redis.close();
    }

    private static Server listen(Address address, Gate gate, Executor loop) {
        long keepAlive = Channels.KEEP_ALIVE.toSeconds();
        try {
            return NettyServerBuilder.forAddress(new InetSocketAddress(address.host(), address.port()))
                    .executor(loop)
                    .fallbackHandlerRegistry(gate)
                    .maxInboundMessageSize(Channels.MAX_MESSAGE_BYTES)
                    .keepAliveTime(keepAlive, TimeUnit.SECONDS)
                    .keepAliveTimeout(keepAlive, TimeUnit.SECONDS)
                    .permitKeepAliveTime(keepAlive / 2, TimeUnit.SECONDS)
                    .build()
                    .start();
        } catch (IOException e) {
            throw Refusal.failed("cannot listen on " + address + ": "
                    + Throwables.getRootCause(e).getMessage());
        }
    }
}
