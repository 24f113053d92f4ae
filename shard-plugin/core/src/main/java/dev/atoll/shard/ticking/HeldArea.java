package dev.atoll.shard.ticking;

import cn.nukkit.level.Level;
import cn.nukkit.level.Position;
import dev.atoll.common.Chunks;
import dev.atoll.shard.engine.IdleLoader;
import dev.atoll.v1.TickingArea;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;

/**
 * The hold on one area's chunks. A chunk ticks only while a loader stands in it and its neighbours are loaded, so each
 * has an anchor that holds those too.
 */
final class HeldArea {
    private final Level level;
    private final TickingArea area;
    private final List<IdleLoader> anchors = new ArrayList<>();
    /** Whether the newest anchor's chunk is still being generated. */
    private boolean generating;

    HeldArea(Level level, TickingArea area) {
        this.level = level;
        this.area = area;
    }

    TickingArea area() {
        return area;
    }

    /** Takes one more step towards holding every chunk. False once there is none left. */
    boolean loadMore() {
        if (!generating) {
            if (anchors.size() == Chunks.in(area)) {
                return false;
            }
            int width = area.getMaxChunkX() - area.getMinChunkX() + 1;
            int chunkX = area.getMinChunkX() + anchors.size() % width;
            int chunkZ = area.getMinChunkZ() + anchors.size() / width;
            IdleLoader anchor = new IdleLoader(new Position(chunkX * 16 + 8, 0, chunkZ * 16 + 8, level));
            anchors.add(anchor);
            around(anchor, (x, z) -> level.registerChunkLoader(anchor, x, z, true));
        }
        IdleLoader newest = anchors.get(anchors.size() - 1);
        generating = !level.populateChunk((int) newest.getX() >> 4, (int) newest.getZ() >> 4);
        return true;
    }

    void release() {
        anchors.forEach(anchor -> around(anchor, (x, z) -> level.unregisterChunkLoader(anchor, x, z)));
    }

    private static void around(IdleLoader anchor, BiConsumer<Integer, Integer> action) {
        for (int dx = -1; dx <= 1; dx++) {
            for (int dz = -1; dz <= 1; dz++) {
                action.accept(((int) anchor.getX() >> 4) + dx, ((int) anchor.getZ() >> 4) + dz);
            }
        }
    }
}
