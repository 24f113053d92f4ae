package dev.atoll.coordinator.rpc;

import dev.atoll.common.loop.ThreadLoop;
import io.grpc.netty.shaded.io.grpc.netty.NettyServerBuilder;
import io.grpc.netty.shaded.io.netty.channel.SingleThreadIoEventLoop;
import io.grpc.netty.shaded.io.netty.channel.epoll.Epoll;
import io.grpc.netty.shaded.io.netty.channel.epoll.EpollIoHandler;
import io.grpc.netty.shaded.io.netty.channel.epoll.EpollServerSocketChannel;
import io.grpc.netty.shaded.io.netty.channel.nio.NioIoHandler;
import io.grpc.netty.shaded.io.netty.channel.socket.nio.NioServerSocketChannel;
import io.grpc.netty.shaded.io.netty.util.concurrent.FastThreadLocalThread;
import io.grpc.netty.shaded.io.netty.util.concurrent.RejectedExecutionHandlers;
import java.util.concurrent.ThreadFactory;
import java.util.function.Consumer;

/**
 * A loop whose thread also reads and writes the port's sockets. A message is never handed to another thread, which
 * would cost as much as handling it, and a loop that falls behind stops reading rather than queueing.
 */
public final class SocketThread {
    /** For so long at most, tasks that queue more tasks keep the thread from its sockets. */
    private static final long TASK_MILLIS = 10;

    private final SingleThreadIoEventLoop events;
    private final ThreadLoop loop;

    /** What a task throws goes to {@code faults}. Closing the loop ends the thread. */
    public SocketThread(String name, Consumer<Throwable> faults) {
        ThreadFactory threads = task -> {
            Thread thread = new FastThreadLocalThread(task, name);
            thread.setDaemon(true);
            return thread;
        };
        events = new SingleThreadIoEventLoop(
                null,
                threads,
                Epoll.isAvailable() ? EpollIoHandler.newFactory() : NioIoHandler.newFactory(),
                Integer.MAX_VALUE,
                RejectedExecutionHandlers.reject(),
                TASK_MILLIS);
        loop = new ThreadLoop(events, faults);
    }

    public ThreadLoop loop() {
        return loop;
    }

    void serve(NettyServerBuilder server) {
        server.bossEventLoopGroup(events)
                .workerEventLoopGroup(events)
                .channelType(Epoll.isAvailable() ? EpollServerSocketChannel.class : NioServerSocketChannel.class)
                .executor(loop);
    }
}
