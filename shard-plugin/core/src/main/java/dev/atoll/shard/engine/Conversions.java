package dev.atoll.shard.engine;

import cn.nukkit.level.Level;
import cn.nukkit.level.Location;
import dev.atoll.v1.Dimension;
import dev.atoll.v1.GameMode;
import dev.atoll.v1.Position;
import java.util.List;

/** Between the engine's values and the protocol's. */
public final class Conversions {
    /** At the index of the engine's number for each. */
    private static final List<GameMode> MODES = List.of(
            GameMode.GAME_MODE_SURVIVAL,
            GameMode.GAME_MODE_CREATIVE,
            GameMode.GAME_MODE_ADVENTURE,
            GameMode.GAME_MODE_SPECTATOR);

    private static final List<Dimension> DIMENSIONS =
            List.of(Dimension.DIMENSION_OVERWORLD, Dimension.DIMENSION_NETHER, Dimension.DIMENSION_THE_END);

    private Conversions() {}

    public static GameMode mode(int engineMode) {
        return MODES.get(engineMode & 3);
    }

    public static int engineMode(GameMode mode) {
        return MODES.indexOf(mode);
    }

    public static Dimension dimension(Level level) {
        int id = level.getDimension();
        return id >= 0 && id < DIMENSIONS.size() ? DIMENSIONS.get(id) : Dimension.DIMENSION_UNSPECIFIED;
    }

    public static Position position(Location at) {
        return Position.newBuilder()
                .setX(at.x)
                .setY(at.y)
                .setZ(at.z)
                // The engines count 0 to 360.
                .setYaw(Math.IEEEremainder(at.yaw, 360))
                .setPitch(at.pitch)
                .build();
    }

    public static Location location(Position at, Level level) {
        return new Location(at.getX(), at.getY(), at.getZ(), (at.getYaw() + 360) % 360, at.getPitch(), level);
    }
}
