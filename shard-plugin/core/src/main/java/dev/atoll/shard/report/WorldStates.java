package dev.atoll.shard.report;

import cn.nukkit.level.Level;
import dev.atoll.shard.engine.Conversions;
import dev.atoll.shard.engine.Host;
import dev.atoll.shard.ticking.TickingAreas;
import dev.atoll.shard.worlds.PlacedWorlds;
import dev.atoll.v1.Position;
import dev.atoll.v1.WorldState;

/** Reads a world from the engine. */
public final class WorldStates {
    private final Host host;
    private final PlacedWorlds placed;
    private final TickingAreas areas;

    public WorldStates(Host host, PlacedWorlds placed, TickingAreas areas) {
        this.areas = areas;
        this.host = host;
        this.placed = placed;
    }

    /** A world that is still being made is not. */
    boolean shown(Level level) {
        return placed.isReady(level);
    }

    WorldState of(Level level) {
        var spawn = level.getSpawnLocation();
        WorldState.Builder state = WorldState.newBuilder()
                .setName(level.getFolderName())
                .setDimension(Conversions.dimension(level))
                .setMinY(host.engine().worlds().minY(level))
                .setMaxY(host.engine().worlds().maxY(level))
                .setLoadedChunks(level.getChunks().size())
                .addAllTickingAreas(areas.in(level))
                .setSpawn(Position.newBuilder().setX(spawn.x).setY(spawn.y).setZ(spawn.z));
        placed.placementOf(level)
                .ifPresent(placement -> state.setPlacementId(placement.getId())
                        .setLasting(placement.getSpec().getLasting()));
        return state.build();
    }
}
