package dev.atoll.coordinator.cli;

import dev.atoll.common.Refusal;
import dev.atoll.coordinator.cli.support.Table;
import dev.atoll.coordinator.cli.support.Terminal;
import dev.atoll.v1.CreateWorldRequest;
import dev.atoll.v1.CreateWorldResponse;
import dev.atoll.v1.DeleteWorldRequest;
import dev.atoll.v1.ExplainPlacementRequest;
import dev.atoll.v1.ListWorldsRequest;
import dev.atoll.v1.ListWorldsResponse;
import dev.atoll.v1.WorldServiceGrpc;
import java.time.Duration;
import java.util.Map;
import java.util.UUID;
import java.util.function.Function;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code atoll world ...}. */
@Command(name = "world", description = "List, create and delete worlds, and explain where they go.")
final class WorldCommand {
    /** The coordinator ends the wait sooner, unless shard after shard is slow to fetch a large template. */
    private static final Duration CREATE_LIMIT = Duration.ofMinutes(15);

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
                        .column("TEMPLATE", WorldView::template)
                        .column("DIMENSION", WorldView::dimension)
                        .column("PLAYERS", WorldView::players)
                        .column("CHUNKS", WorldView::loadedChunks)
                        .column("TICKING AREAS", world -> world.tickingAreas().size()));
    }

    @Command(name = "create", description = "Make a world, from a template or a generator. Void by default.")
    void create(
            @Option(names = "--name", defaultValue = "", paramLabel = "NAME", description = "Made up if not given.")
                    String name,
            @Option(
                            names = "--key",
                            defaultValue = "",
                            paramLabel = "KEY",
                            description = "Requests with one key get one world.")
                    String key,
            @Mixin WorldOptions options) {
        CreateWorldRequest request = options.request()
                .setName(name)
                // The client may repeat the request on another coordinator.
                .setKey(key.isEmpty() ? UUID.randomUUID().toString() : key)
                .build();
        CreateWorldResponse response = terminal.client()
                .call(
                        CREATE_LIMIT,
                        channel -> WorldServiceGrpc.newBlockingStub(channel).createWorld(request));
        response.getWarningsList().forEach(warning -> terminal.progress("warning: " + warning));
        WorldView world = WorldView.of(response.getWorld());
        terminal.print(world, world.name() + " is ready on " + world.shard() + ".");
    }

    @Command(name = "delete", description = "Move the players out of a world that Atoll made, and delete it.")
    void delete(
            @Parameters(paramLabel = "NAME", description = "The world.") String name,
            @Option(names = "--force", description = "Drop its record at once, even if its shard is hung or offline.")
                    boolean force) {
        call(stub -> stub.deleteWorld(
                DeleteWorldRequest.newBuilder().setName(name).setForce(force).build()));
        terminal.print(Map.of("name", name), "Deleted " + name + ".");
    }

    @Command(
            name = "explain",
            description = "Show why a world went to its shard or, with no name, where one with these options would go.")
    void explain(
            @Parameters(
                            paramLabel = "NAME",
                            arity = "0..1",
                            defaultValue = "",
                            description = "A world that Atoll has placed.")
                    String name,
            @Mixin WorldOptions options) {
        CreateWorldRequest proposal = options.request().build();
        ExplainPlacementRequest.Builder request = ExplainPlacementRequest.newBuilder();
        if (name.isEmpty()) {
            request.setProposal(proposal);
        } else if (proposal.equals(new WorldOptions().request().build())) {
            request.setWorld(name);
        } else {
            throw Refusal.badInput("give either the name of a world or the options of a new one");
        }
        PlacementView view = PlacementView.of(call(stub -> stub.explainPlacement(request.build())));
        terminal.print(view, view.text(name));
    }

    private <T> T call(Function<WorldServiceGrpc.WorldServiceBlockingStub, T> request) {
        return terminal.client().call(channel -> request.apply(WorldServiceGrpc.newBlockingStub(channel)));
    }
}
