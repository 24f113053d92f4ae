package dev.atoll.coordinator.cli;

import dev.atoll.common.Chunks;
import dev.atoll.coordinator.cli.support.Table;
import dev.atoll.coordinator.cli.support.Terminal;
import dev.atoll.coordinator.ticking.Areas;
import dev.atoll.v1.AddTickingAreaRequest;
import dev.atoll.v1.AddTickingAreaResponse;
import dev.atoll.v1.ListWorldsRequest;
import dev.atoll.v1.RemoveTickingAreaRequest;
import dev.atoll.v1.RemoveTickingAreaResponse;
import dev.atoll.v1.TickingArea;
import dev.atoll.v1.TickingAreaServiceGrpc;
import dev.atoll.v1.WorldServiceGrpc;
import java.util.List;
import java.util.Map;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code atoll ticking ...}. */
@Command(name = "ticking", description = "List, add and remove ticking areas.")
final class TickingAreaCommand {
    private static final String WORLD = "A world, SHARD/WORLD, or a shard for its default world.";

    record View(String name, String shard, String world, int minX, int minZ, int maxX, int maxZ, long chunks) {
        static View of(String shard, String world, TickingArea area) {
            return new View(
                    area.getName(),
                    shard,
                    world,
                    area.getMinChunkX() * 16,
                    area.getMinChunkZ() * 16,
                    area.getMaxChunkX() * 16 + 15,
                    area.getMaxChunkZ() * 16 + 15,
                    Chunks.in(area));
        }
    }

    @Mixin
    private final Terminal terminal = new Terminal();

    @Command(name = "list", description = "List the ticking areas of every world.")
    void list() {
        List<View> areas = terminal
                .client()
                .call(channel ->
                        WorldServiceGrpc.newBlockingStub(channel).listWorlds(ListWorldsRequest.getDefaultInstance()))
                .getWorldsList()
                .stream()
                .flatMap(world -> world.getState().getTickingAreasList().stream()
                        .map(area -> View.of(world.getShard(), world.getName(), area)))
                .toList();
        terminal.print(
                areas,
                new Table<View>("No world has a ticking area.")
                        .column("SHARD", View::shard)
                        .column("WORLD", View::world)
                        .column("NAME", View::name)
                        .column("FROM", area -> area.minX() + " " + area.minZ())
                        .column("TO", area -> area.maxX() + " " + area.maxZ())
                        .column("CHUNKS", View::chunks));
    }

    @Command(name = "add", description = "Keep the chunks between two corners, given in blocks, loaded and ticking.")
    void add(
            @Parameters(paramLabel = "WORLD", description = WORLD) String world,
            @Parameters(paramLabel = "NAME", description = "A name that no other area of the world has.") String name,
            @Parameters(paramLabel = "X1", description = "The x of one corner.") int x1,
            @Parameters(paramLabel = "Z1", description = "Its z.") int z1,
            @Parameters(paramLabel = "X2", description = "The x of the opposite corner.") int x2,
            @Parameters(paramLabel = "Z2", description = "Its z.") int z2) {
        TickingArea area = Areas.of(name, x1, z1, x2, z2);
        AddTickingAreaRequest request =
                AddTickingAreaRequest.newBuilder().setWorld(world).setArea(area).build();
        AddTickingAreaResponse added = terminal.client()
                .call(channel -> TickingAreaServiceGrpc.newBlockingStub(channel).addTickingArea(request));
        terminal.print(
                View.of(added.getShard(), added.getWorld(), area),
                name + " keeps " + Areas.corners(area) + " of " + added.getWorld() + " on " + added.getShard()
                        + " ticking.");
    }

    @Command(name = "remove", description = "Let a ticking area's chunks unload again.")
    void remove(
            @Parameters(paramLabel = "WORLD", description = WORLD) String world,
            @Parameters(paramLabel = "NAME", description = "The area.") String name) {
        RemoveTickingAreaRequest request = RemoveTickingAreaRequest.newBuilder()
                .setWorld(world)
                .setName(name)
                .build();
        RemoveTickingAreaResponse removed = terminal.client()
                .call(channel -> TickingAreaServiceGrpc.newBlockingStub(channel).removeTickingArea(request));
        terminal.print(
                Map.of("name", name, "shard", removed.getShard(), "world", removed.getWorld()),
                "Removed " + name + " from " + removed.getWorld() + " on " + removed.getShard() + ".");
    }
}
