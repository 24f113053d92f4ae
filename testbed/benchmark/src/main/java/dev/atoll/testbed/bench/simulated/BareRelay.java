package dev.atoll.testbed.bench.simulated;

import static java.util.Objects.requireNonNull;

import com.google.protobuf.Any;
import com.google.protobuf.Message;
import dev.atoll.common.link.Bodies;
import dev.atoll.coordinator.local.process.Ports;
import dev.atoll.v1.BuildWorld;
import dev.atoll.v1.Call;
import dev.atoll.v1.CommandOutcome;
import dev.atoll.v1.CreateWorldRequest;
import dev.atoll.v1.CreateWorldResponse;
import dev.atoll.v1.Frame;
import dev.atoll.v1.Hello;
import dev.atoll.v1.LinkServiceGrpc;
import dev.atoll.v1.Placement;
import dev.atoll.v1.RouteCommand;
import dev.atoll.v1.RouteResult;
import dev.atoll.v1.RunCommand;
import dev.atoll.v1.RunResult;
import dev.atoll.v1.ShardOutput;
import dev.atoll.v1.ShardSnapshot;
import dev.atoll.v1.Welcome;
import dev.atoll.v1.World;
import dev.atoll.v1.WorldServiceGrpc;
import io.grpc.netty.shaded.io.grpc.netty.NettyServerBuilder;
import io.grpc.netty.shaded.io.netty.channel.EventLoopGroup;
import io.grpc.netty.shaded.io.netty.channel.MultiThreadIoEventLoopGroup;
import io.grpc.netty.shaded.io.netty.channel.epoll.EpollIoHandler;
import io.grpc.netty.shaded.io.netty.channel.epoll.EpollServerSocketChannel;
import io.grpc.stub.StreamObserver;
import io.lettuce.core.RedisClient;
import io.lettuce.core.api.async.RedisAsyncCommands;
import io.lettuce.core.codec.ByteArrayCodec;
import io.lettuce.core.codec.RedisCodec;
import io.lettuce.core.codec.StringCodec;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/**
 * The least that could stand in a coordinator's place: the same messages over the same hops, and one Redis write for a
 * placement. It takes shards in turn, and has no tokens, checks, time-outs, fencing or audit log. Everything runs on
 * the one thread that reads the sockets, so a message is never handed to another.
 */
public final class BareRelay {
    static final String READY = "The relay is listening";
    static final String PLACEMENTS = "relay:placements";

    private final EventLoopGroup thread = new MultiThreadIoEventLoopGroup(1, EpollIoHandler.newFactory());
    private final RedisAsyncCommands<String, byte[]> redis;
    private final List<Shard> shards = new ArrayList<>();
    private final Map<String, Shard> byPlayer = new HashMap<>();
    private final Map<String, Consumer<Any>> calls = new HashMap<>();
    private long callCount;
    private int placed;

    private BareRelay(String redisUri) {
        redis = RedisClient.create(redisUri)
                .connect(RedisCodec.of(StringCodec.UTF8, ByteArrayCodec.INSTANCE))
                .async();
    }

    /** Takes a port and the URI of Redis. */
    public static void main(String[] arguments) throws IOException, InterruptedException {
        new BareRelay(arguments[1]).serve(Integer.parseInt(arguments[0]));
    }

    private void serve(int port) throws IOException, InterruptedException {
        var server = NettyServerBuilder.forAddress(Ports.socket(port))
                .directExecutor()
                .bossEventLoopGroup(thread)
                .workerEventLoopGroup(thread)
                .channelType(EpollServerSocketChannel.class)
                .addService(new LinkServiceGrpc.LinkServiceImplBase() {
                    @Override
                    public StreamObserver<Frame> linkShard(StreamObserver<Frame> link) {
                        return new Shard(link);
                    }
                })
                .addService(new WorldServiceGrpc.WorldServiceImplBase() {
                    @Override
                    public void createWorld(CreateWorldRequest request, StreamObserver<CreateWorldResponse> response) {
                        place(request, response);
                    }
                })
                .build()
                .start();
        System.out.println(READY);
        server.awaitTermination();
    }

    private void place(CreateWorldRequest request, StreamObserver<CreateWorldResponse> response) {
        Shard shard = shards.get(placed++ % shards.size());
        Placement placement = Placement.newBuilder()
                .setId(Integer.toString(placed))
                .setWorld("world-" + placed)
                .setShard(shard.name)
                .setSpec(request.getSpec())
                .build();
        Consumer<Any> answer = built -> {
            response.onNext(CreateWorldResponse.newBuilder()
                    .setWorld(World.newBuilder()
                            .setName(placement.getWorld())
                            .setShard(shard.name)
                            .setPlacement(placement))
                    .build());
            response.onCompleted();
        };
        redis.hset(PLACEMENTS, placement.getWorld(), placement.toByteArray())
                .whenCompleteAsync(
                        (stored, failure) -> {
                            if (failure == null) {
                                shard.call(
                                        BuildWorld.newBuilder()
                                                .setPlacement(placement)
                                                .build(),
                                        answer);
                            } else {
                                response.onError(failure);
                            }
                        },
                        thread);
    }

    private final class Shard implements StreamObserver<Frame> {
        private final StreamObserver<Frame> link;
        private String name = "";

        Shard(StreamObserver<Frame> link) {
            this.link = link;
        }

        @Override
        public void onNext(Frame frame) {
            switch (frame.getKindCase()) {
                case HELLO -> greet(frame.getHello());
                case CALL -> route(frame.getCall());
                case REPLY ->
                    requireNonNull(calls.remove(frame.getReply().getId()))
                            .accept(frame.getReply().getBody());
                default -> {}
            }
        }

        @Override
        public void onError(Throwable failure) {
            shards.remove(this);
        }

        @Override
        public void onCompleted() {
            shards.remove(this);
        }

        private void greet(Hello hello) {
            name = hello.getName();
            shards.add(this);
            Bodies.unpack(hello.getSnapshot(), ShardSnapshot.class)
                    .getPlayersList()
                    .forEach(player -> byPlayer.put(player.getName(), this));
            link.onNext(Frame.newBuilder()
                    .setWelcome(Welcome.newBuilder().setEpoch(1))
                    .build());
        }

        /** The last word is taken for the player. */
        private void route(Call call) {
            RouteCommand route = Bodies.unpack(call.getBody(), RouteCommand.class);
            String line = route.getCommand();
            Shard holder = requireNonNull(byPlayer.get(line.substring(line.lastIndexOf(' ') + 1)));
            holder.call(
                    RunCommand.newBuilder()
                            .setLine(line)
                            .setSender(route.getSender())
                            .build(),
                    body -> {
                        RunResult result = Bodies.unpack(body, RunResult.class);
                        ShardOutput.Builder output = ShardOutput.newBuilder()
                                .setShard(holder.name)
                                .setOutcome(
                                        result.getSucceeded()
                                                ? CommandOutcome.COMMAND_OUTCOME_SUCCEEDED
                                                : CommandOutcome.COMMAND_OUTCOME_FAILED)
                                .addAllOutput(result.getOutputList());
                        link.onNext(Frames.reply(
                                call.getId(),
                                RouteResult.newBuilder().addShards(output).build()));
                    });
        }

        private void call(Message body, Consumer<Any> answered) {
            String id = Long.toString(++callCount);
            calls.put(id, answered);
            link.onNext(Frames.call(id, body, 0));
        }
    }
}
