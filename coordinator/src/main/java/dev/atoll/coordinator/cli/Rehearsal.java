package dev.atoll.coordinator.cli;

import com.google.protobuf.Empty;
import dev.atoll.coordinator.cli.support.ShortRun;
import dev.atoll.coordinator.local.process.Ports;
import io.grpc.HandlerRegistry;
import io.grpc.MethodDescriptor;
import io.grpc.Server;
import io.grpc.ServerMethodDefinition;
import io.grpc.netty.shaded.io.grpc.netty.NettyServerBuilder;
import io.grpc.protobuf.ProtoUtils;
import io.grpc.stub.ServerCalls;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Loads the classes that everyday commands need, for the launcher to keep in a class data archive. The commands go to
 * a port of its own, which answers every call with an empty message.
 */
public final class Rehearsal {
    private static final List<String> COMMANDS = List.of(
            "--help",
            "status",
            "status --json",
            "shard list",
            "player list --json",
            "world list",
            "top --once",
            "exec list");

    private Rehearsal() {}

    public static void main(String[] args) throws IOException {
        ShortRun.begin();
        var marshaller = ProtoUtils.marshaller(Empty.getDefaultInstance());
        Server server = NettyServerBuilder.forAddress(Ports.socket(0))
                .fallbackHandlerRegistry(new HandlerRegistry() {
                    @Override
                    public ServerMethodDefinition<?, ?> lookupMethod(String name, @Nullable String authority) {
                        return ServerMethodDefinition.create(
                                MethodDescriptor.newBuilder(marshaller, marshaller)
                                        .setType(MethodDescriptor.MethodType.UNARY)
                                        .setFullMethodName(name)
                                        .build(),
                                ServerCalls.asyncUnaryCall((request, response) -> {
                                    response.onNext(Empty.getDefaultInstance());
                                    response.onCompleted();
                                }));
                    }
                })
                .build()
                .start();
        Map<String, String> environment =
                Map.of("ATOLL_ADDRESS", Ports.address(server.getPort()).toString(), "ATOLL_TOKEN", "none");
        PrintWriter nowhere = new PrintWriter(Writer.nullWriter());
        COMMANDS.forEach(command -> AtollCli.run(environment, nowhere, nowhere, command.split(" ")));
        System.exit(0);
    }
}
