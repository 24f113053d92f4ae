package dev.atoll.shard.ticking;

import cn.nukkit.Server;
import cn.nukkit.level.Level;
import dev.atoll.v1.TickingArea;
import java.util.List;

/** The areas made with the engine's own {@code /tickingarea}, which Atoll makes tick as well. */
record EngineAreas(Server server) {
    /** Each as the rectangle that bounds it. */
    List<TickingArea> in(Level level) {
        return server.getTickingAreaManager().getAllTickingArea().stream()
                .filter(area -> area.getLevelName().equals(level.getName())
                        && !area.getChunks().isEmpty())
                .map(area -> {
                    var xs =
                            area.getChunks().stream().mapToInt(chunk -> chunk.x).summaryStatistics();
                    var zs =
                            area.getChunks().stream().mapToInt(chunk -> chunk.z).summaryStatistics();
                    return TickingArea.newBuilder()
                            .setName(area.getName())
                            .setMinChunkX(xs.getMin())
                            .setMaxChunkX(xs.getMax())
                            .setMinChunkZ(zs.getMin())
                            .setMaxChunkZ(zs.getMax())
                            .build();
                })
                .toList();
    }

    boolean any() {
        return !server.getTickingAreaManager().getAllTickingArea().isEmpty();
    }

    void remove(String name) {
        server.getTickingAreaManager().removeTickingArea(name);
    }
}
