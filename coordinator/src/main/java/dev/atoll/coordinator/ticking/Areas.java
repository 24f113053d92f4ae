package dev.atoll.coordinator.ticking;

import dev.atoll.common.Names;
import dev.atoll.common.Refusal;
import dev.atoll.v1.TickingArea;
import java.util.stream.IntStream;

/** Makes and checks ticking areas. */
public final class Areas {
    private static final int WORLD_EDGE = 30_000_000;

    private Areas() {}

    /** The chunks that hold any block of the rectangle between two corners, given in any order. */
    public static TickingArea of(String name, int x1, int z1, int x2, int z2) {
        return checked(TickingArea.newBuilder()
                .setName(name)
                .setMinChunkX(Math.min(x1, x2) >> 4)
                .setMinChunkZ(Math.min(z1, z2) >> 4)
                .setMaxChunkX(Math.max(x1, x2) >> 4)
                .setMaxChunkZ(Math.max(z1, z2) >> 4)
                .build());
    }

    static TickingArea checked(TickingArea area) {
        Names.require("ticking area", area.getName());
        if (area.getMinChunkX() > area.getMaxChunkX() || area.getMinChunkZ() > area.getMaxChunkZ()) {
            throw Refusal.badInput("the ticking area " + area.getName() + " ends before it starts");
        }
        if (IntStream.of(area.getMinChunkX(), area.getMinChunkZ(), area.getMaxChunkX(), area.getMaxChunkZ())
                .anyMatch(chunk -> Math.abs(chunk * 16L) > WORLD_EDGE)) {
            throw Refusal.badInput("the ticking area " + area.getName() + " reaches past the edge of the world, "
                    + WORLD_EDGE + " blocks out");
        }
        return area;
    }

    /** In block coordinates: {@code 0 0 to 31 15}. */
    public static String corners(TickingArea area) {
        return area.getMinChunkX() * 16 + " " + area.getMinChunkZ() * 16 + " to " + (area.getMaxChunkX() * 16 + 15)
                + " " + (area.getMaxChunkZ() * 16 + 15);
    }
}
