package dev.atoll.common.maps;

import java.util.Arrays;
import java.util.Optional;

/** What a template holds, and so which shards can load it. The ids are stored and sent over the link. */
public enum MapFormat {
    /** A world of the game's own. Nukkit-MOT reads it. */
    LEVELDB("leveldb"),
    /** A Nukkit world, 256 blocks high. Nukkit-MOT reads it; PowerNukkitX stops to ask on its console. */
    ANVIL("anvil"),
    /** A PowerNukkitX world, whose chunks no other engine lays out the same way. */
    ANVIL_PNX("anvil-pnx"),
    /** A {@code .mcstructure}, which any shard can paste. */
    STRUCTURE("structure");

    private final String id;

    MapFormat(String id) {
        this.id = id;
    }

    public String id() {
        return id;
    }

    public static Optional<MapFormat> byId(String id) {
        return Arrays.stream(values()).filter(format -> format.id.equals(id)).findFirst();
    }

    /** The folder that an engine must find beside {@code level.dat}, even if it is empty. */
    Optional<String> chunkFolder() {
        return switch (this) {
            case LEVELDB -> Optional.of("db");
            case ANVIL, ANVIL_PNX -> Optional.of("region");
            case STRUCTURE -> Optional.empty();
        };
    }
}
