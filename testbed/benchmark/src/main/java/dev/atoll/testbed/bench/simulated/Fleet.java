package dev.atoll.testbed.bench.simulated;

import dev.atoll.common.link.Channels;
import dev.atoll.common.loop.Futures;
import dev.atoll.coordinator.local.process.Ports;
import dev.atoll.testbed.Patience;
import dev.atoll.v1.CreateWorldRequest;
import dev.atoll.v1.CreateWorldResponse;
import dev.atoll.v1.PlayerState;
import dev.atoll.v1.World;
import dev.atoll.v1.WorldServiceGrpc;
import io.grpc.ManagedChannel;
import io.grpc.Metadata;
import io.grpc.netty.shaded.io.grpc.netty.NettyChannelBuilder;
import io.grpc.netty.shaded.io.netty.channel.EventLoopGroup;
import io.grpc.netty.shaded.io.netty.channel.MultiThreadIoEventLoopGroup;
import io.grpc.netty.shaded.io.netty.channel.epoll.EpollIoHandler;
import io.grpc.netty.shaded.io.netty.channel.epoll.EpollSocketChannel;
import io.grpc.stub.MetadataUtils;
import io.grpc.stub.StreamObserver;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Simulated shards on one thread, each with its own connection to a coordinator or a relay, and an operator's. */
final class Fleet implements AutoCloseable {
    private static final int JOINING_AT_ONCE = 100;

    private final int port;
    private final EventLoopGroup thread = new MultiThreadIoEventLoopGroup(1, EpollIoHandler.newFactory());
    private final Deque<Runnable> departures = new ArrayDeque<>();
    private final List<SimulatedShard> shards = new ArrayList<>();
    private final Ledger ledger = new Ledger();
    private final SplittableRandom random = new SplittableRandom(1);
    private final ManagedChannel operator;
    private volatile @Nullable Throwable broken;

    Fleet(int port) {
        this.port = port;
        this.operator = open(Hubs.ADMIN_TOKEN);
    }

    /** Returns once it has so many shards. Each reports its load every second, as a real one does. */
    void resize(int size) {
        read(all -> {
            while (shards.size() > size) {
                shards.remove(shards.size() - 1);
                departures.pop().run();
            }
            return size;
        });
        while (shards.size() < size) {
            await(on(() -> {
                List<CompletableFuture<Boolean>> welcomed = new ArrayList<>();
                while (shards.size() < size && welcomed.size() < JOINING_AT_ONCE) {
                    welcomed.add(addShard().welcomed().thenApply(done -> true));
                }
                return Futures.all(welcomed);
            }));
        }
    }

    ManagedChannel operator() {
        return operator;
    }

    /** From any shard, for any player. */
    CompletableFuture<?> route() {
        return on(() -> {
            PlayerState player = anyShard().players().get(random.nextInt(Population.PER_SHARD));
            return anyShard().route(ledger.issue(player.getName()));
        });
    }

    CompletableFuture<World> place() {
        CompletableFuture<World> placed = new CompletableFuture<>();
        WorldServiceGrpc.newStub(operator).createWorld(CreateWorldRequest.getDefaultInstance(), new StreamObserver<>() {
            @Override
            public void onNext(CreateWorldResponse response) {
                placed.complete(response.getWorld());
            }

            @Override
            public void onError(Throwable failure) {
                placed.completeExceptionally(failure);
            }

            @Override
            public void onCompleted() {}
        });
        return placed;
    }

    /** Has every shard do something regularly, each at a moment of its own, until what is returned is run. */
    Runnable repeat(Duration period, Consumer<SimulatedShard> action) {
        List<Future<?>> timers = read(all -> all.stream()
                .<Future<?>>map(shard -> every(period, () -> action.accept(shard)))
                .toList());
        return () -> timers.forEach(timer -> timer.cancel(false));
    }

    /** Looks at the shards, on their thread. Throws if one has lost its link. */
    <T> T read(Function<List<SimulatedShard>, T> reader) {
        Throwable failure = broken;
        if (failure != null) {
            throw new IllegalStateException("a simulated shard lost its link: " + failure, failure);
        }
        return await(on(() -> CompletableFuture.completedFuture(reader.apply(shards))));
    }

    /** Returns once the hub has handled all that the shards have sent. */
    void awaitHandled() {
        await(read(all -> Futures.all(all.stream().map(SimulatedShard::handled).toList())));
    }

    int requireEachCommandRanOnce() {
        return read(all -> ledger.requireEachRanOnce());
    }

    @Override
    public void close() {
        operator.shutdownNow();
        thread.execute(() -> departures.forEach(Runnable::run));
        thread.shutdownGracefully(100, 1000, TimeUnit.MILLISECONDS).awaitUninterruptibly();
    }

    private SimulatedShard addShard() {
        ManagedChannel channel = open(Hubs.SHARD_TOKEN);
        SimulatedShard shard = new SimulatedShard(shards.size(), channel, ledger, failure -> {
            if (!channel.isShutdown()) {
                broken = failure;
            }
        });
        Future<?> beats = every(Duration.ofSeconds(1), shard::beat);
        shards.add(shard);
        departures.push(() -> {
            beats.cancel(false);
            channel.shutdownNow();
        });
        return shard;
    }

    private SimulatedShard anyShard() {
        return shards.get(random.nextInt(shards.size()));
    }

    private Future<?> every(Duration period, Runnable task) {
        return thread.scheduleAtFixedRate(
                task, random.nextLong(period.toNanos()), period.toNanos(), TimeUnit.NANOSECONDS);
    }

    private <T> CompletableFuture<T> on(Supplier<CompletableFuture<T>> work) {
        return thread.next().inEventLoop()
                ? work.get()
                : CompletableFuture.supplyAsync(work, thread).thenCompose(started -> started);
    }

    private ManagedChannel open(String token) {
        Metadata headers = new Metadata();
        headers.put(Channels.AUTHORIZATION, Channels.BEARER + token);
        return NettyChannelBuilder.forAddress(Ports.socket(port))
                .usePlaintext()
                .eventLoopGroup(thread)
                .channelType(EpollSocketChannel.class)
                .executor(task -> {
                    if (thread.next().inEventLoop()) {
                        task.run();
                    } else {
                        thread.execute(task);
                    }
                })
                .disableRetry()
                .maxInboundMessageSize(Channels.MAX_MESSAGE_BYTES)
                .intercept(MetadataUtils.newAttachHeadersInterceptor(headers))
                .build();
    }

    private static <T> T await(CompletableFuture<T> future) {
        return future.orTimeout(Patience.BOUND.toSeconds(), TimeUnit.SECONDS).join();
    }
}
