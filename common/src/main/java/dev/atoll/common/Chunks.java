package dev.atoll.common;

import dev.atoll.v1.TickingArea;
import java.util.Collection;

/** Arithmetic on ticking areas. */
public final class Chunks {
    private Chunks() {}

    public static long in(TickingArea area) {
        return (area.getMaxChunkX() - (long) area.getMinChunkX() + 1)
                * (area.getMaxChunkZ() - (long) area.getMinChunkZ() + 1);
    }

    /** Areas that overlap are each counted in full. */
    public static long in(Collection<TickingArea> areas) {
        return areas.stream().mapToLong(Chunks::in).sum();
    }
}
