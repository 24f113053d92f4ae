package dev.atoll.shard.worlds;

import cn.nukkit.block.Block;
import cn.nukkit.block.BlockID;
import cn.nukkit.level.Level;
import cn.nukkit.level.format.generic.BaseFullChunk;
import cn.nukkit.math.Vector3;
import dev.atoll.common.maps.BlockPos;
import dev.atoll.shard.worlds.Pacer.Progress;
import java.util.Optional;
import java.util.Set;

/** The search for somewhere to stand, in squares that widen around a point, a column a slice. */
final class Ground {
    private static final Set<Integer> HARMFUL = Set.of(BlockID.MAGMA, BlockID.CACTUS);

    private final Level level;
    private final BlockPos from;
    private final int toY;
    private final int radius;
    private int ring;
    private int step;
    private Optional<Vector3> found = Optional.empty();

    /** Each column is searched from the height of {@code from} to {@code toY}, upwards or downwards, for a floor. */
    Ground(Level level, BlockPos from, int toY, int radius) {
        this.level = level;
        this.from = from;
        this.toY = toY;
        this.radius = radius;
    }

    /** Lays a square of stone, wherever there is air, under a spot. */
    static void platform(Level level, Vector3 feet, int radius) {
        int y = feet.getFloorY() - 1;
        for (int x = feet.getFloorX() - radius; x <= feet.getFloorX() + radius; x++) {
            for (int z = feet.getFloorZ() - radius; z <= feet.getFloorZ() + radius; z++) {
                BaseFullChunk chunk = level.getChunk(x >> 4, z >> 4, true);
                if (chunk.getBlockId(x & 15, y, z & 15) == BlockID.AIR) {
                    chunk.setBlockAtLayer(x & 15, y, z & 15, 0, BlockID.STONE, 0);
                }
            }
        }
    }

    /** Where the feet go. */
    Optional<Vector3> found() {
        return found;
    }

    Progress slice() {
        int side = Math.max(1, 2 * ring);
        int along = step % side - ring;
        found = switch (step / side) {
            case 0 -> inColumn(along, -ring);
            case 1 -> inColumn(ring, along);
            case 2 -> inColumn(-along, ring);
            default -> inColumn(-ring, -along);
        };
        if (++step >= 8 * ring) {
            ring++;
            step = 0;
        }
        return found.isPresent() || ring > radius ? Progress.DONE : Progress.MORE;
    }

    private Optional<Vector3> inColumn(int dx, int dz) {
        int x = from.x() + dx;
        int z = from.z() + dz;
        BaseFullChunk chunk = level.getChunk(x >> 4, z >> 4, true);
        int direction = toY < from.y() ? -1 : 1;
        for (int y = from.y(); y != toY + direction; y += direction) {
            int id = chunk.getBlockId(x & 15, y, z & 15);
            if (id != BlockID.AIR
                    && !HARMFUL.contains(id)
                    && isFloor(x, y, z)
                    && isOpen(x, y + 1, z)
                    && isOpen(x, y + 2, z)) {
                return Optional.of(new Vector3(x + 0.5, y + 1, z + 0.5));
            }
        }
        return Optional.empty();
    }

    private boolean isFloor(int x, int y, int z) {
        Block block = level.getBlock(x, y, z);
        return block.isSolid() && !block.canPassThrough();
    }

    private boolean isOpen(int x, int y, int z) {
        int id = level.getBlock(x, y, z).getId();
        return id == BlockID.AIR || id == BlockID.TALL_GRASS || id == BlockID.SNOW_LAYER;
    }
}
