package dev.atoll.testbed.bench.real;

import dev.atoll.common.link.Channels;
import dev.atoll.common.loop.Futures;
import dev.atoll.coordinator.cli.support.Client;
import dev.atoll.testbed.Patience;
import dev.atoll.testbed.bot.Bot;
import dev.atoll.testbed.network.LocalNetwork;
import dev.atoll.v1.CreateWorldRequest;
import dev.atoll.v1.DeleteWorldRequest;
import dev.atoll.v1.PlayerServiceGrpc;
import dev.atoll.v1.SendPlayerRequest;
import dev.atoll.v1.WorldServiceGrpc;
import dev.atoll.v1.WorldSpec;
import io.grpc.ManagedChannel;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Has Atoll make copies of the arena on one shard, from a template in the engine's own world format. */
final class Arenas implements AutoCloseable {
    static final String TEMPLATE = "arena";

    private final String shard;
    private final ManagedChannel channel;
    private final ExecutorService callers = Executors.newCachedThreadPool();

    /** Stores the template, has the shard cache it, and leaves the same world in {@code copy} for the baselines. */
    Arenas(LocalNetwork network, String shard, Path copy) throws IOException {
        this.shard = shard;
        Client client = Client.from(Map.of("ATOLL_HOME", network.home().toString()));
        channel = Channels.open(client.addresses().get(0), client.access());
        Path structure = Files.write(network.home().resolve("arena.mcstructure"), ArenaMap.mcstructure());
        String spawn = ArenaMap.MIDDLE + "," + ArenaMap.FEET + "," + ArenaMap.MIDDLE;
        network.cli().json("template", "push", "structure", structure.toString());
        network.cli()
                .json(
                        "world",
                        "create",
                        "--name",
                        "pasted",
                        "--template",
                        "structure",
                        "--spawn",
                        spawn,
                        "--shard",
                        shard);
        network.cli().json("template", "save", TEMPLATE, "pasted");
        Copies.world(network.folderOf(shard).resolve("worlds/pasted"), copy);
        delete(List.of("pasted", create().join()));
    }

    /** Completes with the world's name, once players can be sent there. */
    CompletableFuture<String> create() {
        CreateWorldRequest request = CreateWorldRequest.newBuilder()
                .setShard(shard)
                .setSpec(WorldSpec.newBuilder().setTemplate(TEMPLATE))
                .build();
        return call(() -> worlds().createWorld(request).getWorld().getName());
    }

    /** All asked for at once. */
    List<String> create(int count) {
        return Futures.all(Stream.generate(this::create).limit(count).toList()).join();
    }

    void delete(List<String> names) {
        Futures.all(names.stream()
                        .map(name -> call(() -> worlds().deleteWorld(DeleteWorldRequest.newBuilder()
                                .setName(name)
                                .build())))
                        .toList())
                .join();
    }

    /** Sends the bots to the worlds in turn, and returns once each stands on its floor. */
    void seat(List<Bot> bots, List<String> worlds) {
        Futures.all(IntStream.range(0, bots.size())
                        .mapToObj(i -> SendPlayerRequest.newBuilder()
                                .setPlayer(bots.get(i).name())
                                .setWorld(worlds.get(i % worlds.size()))
                                .build())
                        .map(request -> call(
                                () -> PlayerServiceGrpc.newBlockingStub(channel).sendPlayer(request)))
                        .toList())
                .join();
        bots.forEach(bot -> bot.await("stand in the arena", () -> ArenaMap.holds(bot)));
    }

    @Override
    public void close() {
        callers.shutdownNow();
        channel.shutdownNow();
    }

    private WorldServiceGrpc.WorldServiceBlockingStub worlds() {
        return WorldServiceGrpc.newBlockingStub(channel);
    }

    private <T> CompletableFuture<T> call(Supplier<T> blocking) {
        return CompletableFuture.supplyAsync(blocking, callers).orTimeout(Patience.BOUND.toSeconds(), TimeUnit.SECONDS);
    }
}
