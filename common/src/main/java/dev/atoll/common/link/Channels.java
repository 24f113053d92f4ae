package dev.atoll.common.link;

import dev.atoll.common.Address;
import dev.atoll.common.tls.TlsFailures;
import io.grpc.ManagedChannel;
import io.grpc.Metadata;
import io.grpc.Status;
import io.grpc.netty.shaded.io.grpc.netty.NettyChannelBuilder;
import java.time.Duration;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;

/** How every client reaches a coordinator. */
public final class Channels {
    public static final int MAX_MESSAGE_BYTES = 16 << 20;
    public static final Duration KEEP_ALIVE = Duration.ofSeconds(10);
    public static final Metadata.Key<String> AUTHORIZATION =
            Metadata.Key.of("authorization", Metadata.ASCII_STRING_MARSHALLER);
    public static final String BEARER = "Bearer ";
    /** The trailer in which a standby names the leader. */
    public static final Metadata.Key<String> LEADER = Metadata.Key.of("atoll-leader", Metadata.ASCII_STRING_MARSHALLER);

    private Channels() {}

    /** Without TLS. */
    public static ManagedChannel open(Address address, String token) {
        return open(address, Access.plain(token));
    }

    /** Reads no file on the caller's thread. */
    public static ManagedChannel open(Address address, Access access) {
        return open(address, access, builder -> {});
    }

    public static ManagedChannel open(Address address, Access access, Consumer<NettyChannelBuilder> tuning) {
        NettyChannelBuilder builder = NettyChannelBuilder.forAddress(address.host(), address.port());
        tuning.accept(builder);
        access.tls().ifPresentOrElse(tls -> tls.secure(builder), builder::usePlaintext);
        return builder
                // An HTTP proxy set for the JVM is for the internet, not for the network's own traffic.
                .proxyDetector(target -> null)
                .keepAliveTime(KEEP_ALIVE.toSeconds(), TimeUnit.SECONDS)
                .keepAliveTimeout(KEEP_ALIVE.toSeconds(), TimeUnit.SECONDS)
                .maxInboundMessageSize(MAX_MESSAGE_BYTES)
                .intercept(new Bearer(access.token()))
                .build();
    }

    /** Why a call failed, in one line. */
    public static String describe(Status status) {
        return TlsFailures.ofCall(status).orElseGet(() -> cause(status));
    }

    private static String cause(Status status) {
        Throwable cause = status.getCause();
        if (cause != null && cause.getMessage() != null) {
            return cause.getMessage().replaceFirst("^finishConnect\\(\\.\\.\\) failed[^:]*: ", "");
        }
        return Objects.requireNonNullElse(
                status.getDescription(), status.getCode().name());
    }

    /** The leader that a standby pointed to when it failed a call. */
    public static Optional<Address> leaderNamedBy(Throwable failure) {
        return Optional.ofNullable(Status.trailersFromThrowable(failure))
                .map(trailers -> trailers.get(LEADER))
                .map(Address::parse);
    }
}
