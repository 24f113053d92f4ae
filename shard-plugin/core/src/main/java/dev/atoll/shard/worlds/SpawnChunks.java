package dev.atoll.shard.worlds;

import cn.nukkit.level.Level;
import cn.nukkit.level.Position;
import cn.nukkit.math.Vector3;
import dev.atoll.shard.engine.IdleLoader;
import dev.atoll.shard.worlds.Pacer.Progress;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Loads the chunks around spawn points and keeps them until the level goes. It does not make them tick. */
final class SpawnChunks extends IdleLoader {
    /** The engines tick the chunks around a loader, so this one stands where there are none. */
    private static final int NOWHERE = 29_000_000;

    private record ChunkPos(int x, int z) {}

    private final Deque<ChunkPos> left;

    SpawnChunks(Level level, List<Vector3> spawns) {
        super(new Position(NOWHERE, 0, NOWHERE, level));
        Set<ChunkPos> chunks = new LinkedHashSet<>();
        for (Vector3 spawn : spawns) {
            for (int i = 0; i < 9; i++) {
                chunks.add(new ChunkPos((spawn.getFloorX() >> 4) + i / 3 - 1, (spawn.getFloorZ() >> 4) + i % 3 - 1));
            }
        }
        left = new ArrayDeque<>(chunks);
    }

    Progress slice() {
        ChunkPos next = left.getFirst();
        getLevel().registerChunkLoader(this, next.x(), next.z(), true);
        if (!getLevel().populateChunk(next.x(), next.z())) {
            return Progress.WAITING;
        }
        left.removeFirst();
        return left.isEmpty() ? Progress.DONE : Progress.MORE;
    }
}
