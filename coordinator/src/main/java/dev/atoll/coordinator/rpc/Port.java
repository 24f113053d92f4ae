package dev.atoll.coordinator.rpc;

import com.google.common.base.Throwables;
import dev.atoll.common.Address;
import dev.atoll.common.Refusal;
import dev.atoll.common.link.Channels;
import dev.atoll.common.loop.ThreadLoop;
import io.grpc.Server;
import io.grpc.netty.shaded.io.grpc.netty.NettyServerBuilder;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The coordinator's gRPC port: its TLS, its limits, and the watch on its tokens. */
public final class Port implements AutoCloseable {
    public static final int MAX_HEADER_BYTES = 8 << 10;
    public static final int MAX_CALLS_PER_CONNECTION = 1024;
    private static final Logger LOG = LoggerFactory.getLogger(Port.class);
    private static final Duration TOKEN_CHECK = Duration.ofMillis(250);
    private static final Duration STOP_LIMIT = Duration.ofSeconds(2);

    /** It prints a stack trace for each client that fails its handshake, and that client is told the cause. */
    private static final java.util.logging.Logger CONNECTIONS = java.util.logging.Logger.getLogger(
            NettyServerBuilder.class.getPackageName() + ".NettyServerTransport.connections");

    static {
        CONNECTIONS.setLevel(java.util.logging.Level.WARNING);
    }

    private final Server server;
    private final ThreadLoop watch;

    public Port(Address address, Optional<ServerTls> tls, Gate gate, SocketThread thread) {
        long keepAlive = Channels.KEEP_ALIVE.toSeconds();
        InetSocketAddress socket = new InetSocketAddress(address.host(), address.port());
        NettyServerBuilder builder = NettyServerBuilder.forAddress(socket)
                .fallbackHandlerRegistry(gate)
                .maxInboundMessageSize(Channels.MAX_MESSAGE_BYTES)
                .maxInboundMetadataSize(MAX_HEADER_BYTES)
                .maxConcurrentCallsPerConnection(MAX_CALLS_PER_CONNECTION)
                .keepAliveTime(keepAlive, TimeUnit.SECONDS)
                .keepAliveTimeout(keepAlive, TimeUnit.SECONDS)
                .permitKeepAliveTime(keepAlive / 2, TimeUnit.SECONDS);
        thread.serve(builder);
        tls.ifPresent(secured -> secured.secure(builder));
        if (tls.filter(ServerTls::mutual).isPresent()) {
            gate.demandCertificates();
        }
        try {
            server = builder.build().start();
        } catch (IOException e) {
            throw Refusal.failed("cannot listen on " + address + ": "
                    + Throwables.getRootCause(e).getMessage());
        }
        if (tls.isEmpty() && !socket.getAddress().isLoopbackAddress()) {
            LOG.warn("Tokens cross the network unencrypted; set tls.certificate and tls.key unless it is private");
        }
        watch = new ThreadLoop("atoll-tokens", fault -> LOG.error("Could not read the tokens again", fault));
        watch.every(TOKEN_CHECK, () -> {
            if (gate.credentials().renew()) {
                thread.loop().execute(gate::review);
            }
        });
    }

    public int number() {
        return server.getPort();
    }

    @Override
    public void close() {
        watch.closeAndWait(STOP_LIMIT);
        try {
            server.shutdownNow().awaitTermination(STOP_LIMIT.toMillis(), TimeUnit.MILLISECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
