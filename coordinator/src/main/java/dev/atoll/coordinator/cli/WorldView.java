package dev.atoll.coordinator.cli;

import static com.google.common.base.Strings.emptyToNull;

import dev.atoll.common.Words;
import dev.atoll.v1.TickingArea;
import dev.atoll.v1.World;
import dev.atoll.v1.WorldSpec;
import dev.atoll.v1.WorldState;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A world as the CLI prints one. {@code managed} says whether Atoll made it. */
record WorldView(
        String name,
        String shard,
        String state,
        boolean managed,
        boolean lasting,
        @Nullable String game,
        @Nullable String template,
        @Nullable String dimension,
        int minY,
        int maxY,
        Spawn spawn,
        int loadedChunks,
        int players,
        List<Area> tickingAreas) {
    record Spawn(double x, double y, double z) {}

    record Area(String name, int minChunkX, int minChunkZ, int maxChunkX, int maxChunkZ) {
        static Area of(TickingArea area) {
            return new Area(
                    area.getName(), area.getMinChunkX(), area.getMinChunkZ(), area.getMaxChunkX(), area.getMaxChunkZ());
        }
    }

    static WorldView of(World world) {
        WorldState state = world.getState();
        WorldSpec spec = world.getPlacement().getSpec();
        return new WorldView(
                world.getName(),
                world.getShard(),
                Words.of(world.getStatus()),
                world.hasPlacement(),
                !world.hasPlacement() || spec.getLasting(),
                emptyToNull(spec.getGame()),
                world.getPlacement().hasTemplate()
                        ? TemplateView.of(world.getPlacement().getTemplate(), Map.of())
                                .reference()
                        : null,
                world.hasState() ? Words.of(state.getDimension()) : null,
                state.getMinY(),
                state.getMaxY(),
                new Spawn(
                        state.getSpawn().getX(),
                        state.getSpawn().getY(),
                        state.getSpawn().getZ()),
                state.getLoadedChunks(),
                world.getPlayers(),
                state.getTickingAreasList().stream().map(Area::of).toList());
    }
}
