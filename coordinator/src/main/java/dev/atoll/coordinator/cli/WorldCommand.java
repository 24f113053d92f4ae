package dev.atoll.coordinator.cli;

import dev.atoll.coordinator.cli.support.Table;
import dev.atoll.coordinator.cli.support.Terminal;
import dev.atoll.v1.CreateWorldRequest;
import dev.atoll.v1.DeleteWorldRequest;
import dev.atoll.v1.ListWorldsRequest;
import dev.atoll.v1.ListWorldsResponse;
import dev.atoll.v1.WorldServiceGrpc;
import dev.atoll.v1.WorldSpec;
import java.util.Map;
import java.util.UUID;
import java.util.function.Function;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code atoll world ...}. */
@Command(name = "world", description = "List, create and delete worlds.")
final class WorldCommand {
    @Mixin
    private final Terminal terminal = new Terminal();

    @Command(name = "list", description = "List the worlds on every shard.")
    void list() {
        ListWorldsResponse response = call(stub -> stub.listWorlds(ListWorldsRequest.getDefaultInstance()));
        terminal.print(
                response.getWorldsList().stream().map(WorldView::of).toList(),
                new Table<WorldView>("No world is loaded.")
                        .column("NAME", WorldView::name)
                        .column("SHARD", WorldView::shard)
                        .column("STATE", WorldView::state)
                        .column("GAME", WorldView::game)
                        .column("DIMENSION", WorldView::dimension)
                        .column("PLAYERS", WorldView::players)
                        .column("CHUNKS", WorldView::loadedChunks)
                        .column("TICKING AREAS", world -> world.tickingAreas().size()));
    }

    @Command(name = "create", description = "Make a void world on the least loaded shard.")
    void create(
            @Option(names = "--name", defaultValue = "", paramLabel = "NAME", description = "Made up if not given.")
                    String name,
            @Option(names = "--shard", defaultValue = "", paramLabel = "SHARD", description = "Use this shard.")
                    String shard,
            @Option(
                            names = "--key",
                            defaultValue = "",
                            paramLabel = "KEY",
                            description = "Requests with one key get one world.")
                    String key,
            @Option(names = "--lasting", description = "Keep the world when its shard restarts.") boolean lasting) {
        CreateWorldRequest request = CreateWorldRequest.newBuilder()
                .setName(name)
                .setShard(shard)
                // The client may repeat the request on another coordinator.
                .setKey(key.isEmpty() ? UUID.randomUUID().toString() : key)
                .setSpec(WorldSpec.newBuilder().setLasting(lasting))
                .build();
        WorldView world = WorldView.of(call(stub -> stub.createWorld(request)).getWorld());
        terminal.print(world, world.name() + " is ready on " + world.shard() + ".");
    }

    @Command(name = "delete", description = "Move the players out of a world that Atoll made, and delete it.")
    void delete(@Parameters(paramLabel = "NAME") String name) {
        call(stub ->
                stub.deleteWorld(DeleteWorldRequest.newBuilder().setName(name).build()));
        terminal.print(Map.of("name", name), "Deleted " + name + ".");
    }

    private <T> T call(Function<WorldServiceGrpc.WorldServiceBlockingStub, T> request) {
        return terminal.client().call(channel -> request.apply(WorldServiceGrpc.newBlockingStub(channel)));
    }
}
