package dev.atoll.coordinator.cli.support;

import dev.atoll.common.Address;
import dev.atoll.common.link.Access;
import dev.atoll.common.link.Channels;
import io.grpc.ManagedChannel;
import io.grpc.netty.shaded.io.netty.channel.EventLoopGroup;
import io.grpc.netty.shaded.io.netty.channel.MultiThreadIoEventLoopGroup;
import io.grpc.netty.shaded.io.netty.channel.nio.NioIoHandler;
import io.grpc.netty.shaded.io.netty.channel.socket.nio.NioSocketChannel;
import io.grpc.netty.shaded.io.netty.util.concurrent.DefaultThreadFactory;
import io.grpc.netty.shaded.io.netty.util.internal.logging.InternalLoggerFactory;
import io.grpc.netty.shaded.io.netty.util.internal.logging.JdkLoggerFactory;
import java.util.Optional;
import java.util.concurrent.Semaphore;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.jspecify.annotations.Nullable;

/**
 * Spares a process that runs one command what gRPC sets up for a long life. These settings are the whole process's, so
 * a CLI that runs inside another program goes without them.
 */
public final class ShortRun {
    private static final String NETTY = "io.grpc.netty.shaded.io.netty";

    private static boolean begun;
    private static @Nullable EventLoopGroup network;
    /** A logger that nobody holds forgets its level. */
    private static @Nullable Logger nettyLog;

    private ShortRun() {}

    public static synchronized void begin() {
        begun = true;
    }

    /** The JVM puts off its exit by 300 ms for a thread that waits in native code, so this has it wait in Java. */
    public static synchronized void end() {
        if (network != null) {
            network.execute(() -> new Semaphore(0).acquireUninterruptibly());
        }
    }

    static ManagedChannel open(Address address, Access access) {
        Optional<EventLoopGroup> own = network();
        return Channels.open(
                address,
                access,
                builder -> own.ifPresent(group -> builder.eventLoopGroup(group).channelType(NioSocketChannel.class)));
    }

    private static synchronized Optional<EventLoopGroup> network() {
        if (begun && network == null) {
            // No native library to unpack, no flight recorder, no look at the network cards, and no Logback to set up.
            System.setProperty(NETTY + ".transport.noNative", "true");
            System.setProperty(NETTY + ".jfr.enabled", "false");
            System.setProperty(NETTY + ".machineId", "02:00:00:00:00:01");
            InternalLoggerFactory.setDefaultFactory(JdkLoggerFactory.INSTANCE);
            nettyLog = Logger.getLogger(NETTY);
            nettyLog.setLevel(Level.SEVERE);
            network = new MultiThreadIoEventLoopGroup(
                    1, new DefaultThreadFactory("atoll-cli", true), NioIoHandler.newFactory());
        }
        return Optional.ofNullable(network);
    }
}
