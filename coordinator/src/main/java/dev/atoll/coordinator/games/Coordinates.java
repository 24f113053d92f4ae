package dev.atoll.coordinator.games;

import dev.atoll.common.config.Section;
import dev.atoll.common.config.Value;
import dev.atoll.v1.Position;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads places in a world, written as a list of numbers or with their names. */
final class Coordinates {
    private static final int BORDER = 30_000_000;
    private static final int MAX_SPAWN_DISTANCE = 1_000_000;
    private static final int MAX_SPAWNS = 256;
    private static final int MAX_HEIGHT = 2048;
    private static final Pattern WHOLE = Pattern.compile("\\s*[-+]?[0-9]+\\s*");

    /** A block's place, at any height. */
    record Column(int x, int z) {}

    private Coordinates() {}

    /** A list of points, or one point alone. */
    static List<Position> spawns(Value value) {
        List<Value> items = value.list();
        boolean lone = value.isList()
                && !items.isEmpty()
                && items.stream().noneMatch(item -> item.isList() || item.isSection());
        if (items.size() > MAX_SPAWNS) {
            throw value.error("a world has at most " + MAX_SPAWNS + " spawn points");
        }
        return lone
                ? List.of(point(value))
                : items.stream().map(Coordinates::point).toList();
    }

    /** The height may be given, as it is to /tickingarea, and is ignored. */
    static Column column(Value value) {
        List<Value> parts = value.list();
        if (value.isSection()) {
            Section section = value.section().only("x", "y", "z");
            section.get("y").ifPresent(Value::decimal);
            parts = List.of(section.require("x"), section.require("z"));
        } else if (parts.size() != 2 && parts.size() != 3) {
            throw value.error("expected block coordinates as [x, z] or [x, y, z]");
        }
        parts.forEach(Value::decimal);
        return new Column(
                parts.get(0).integer(-BORDER, BORDER),
                parts.get(parts.size() - 1).integer(-BORDER, BORDER));
    }

    private static Position point(Value value) {
        Position.Builder point = Position.newBuilder();
        List<Value> parts = value.list();
        if (value.isSection()) {
            Section section = value.section().only("x", "y", "z", "yaw", "pitch");
            parts = Stream.of("x", "y", "z").map(section::require).toList();
            section.get("yaw").ifPresent(yaw -> point.setYaw(yaw(yaw)));
            section.get("pitch").ifPresent(pitch -> point.setPitch(within(pitch, 90)));
        } else if (parts.size() != 3) {
            // A longer list would let [0,5, 64, 0,5], with decimal commas, pass for another place.
            throw value.error("expected a point as [x, y, z] or {x: 0.5, y: 65, z: 0.5, yaw: 90, pitch: 0}");
        }
        return point.setX(centred(parts.get(0)))
                .setY(within(parts.get(1), MAX_HEIGHT))
                .setZ(centred(parts.get(2)))
                .build();
    }

    /** As with /tp, a whole number means the middle of that block. */
    private static double centred(Value value) {
        return Math.min(
                MAX_SPAWN_DISTANCE,
                within(value, MAX_SPAWN_DISTANCE) + (WHOLE.matcher(value.text()).matches() ? 0.5 : 0));
    }

    private static double yaw(Value value) {
        return Math.IEEEremainder(within(value, 360), 360) + 0.0;
    }

    private static double within(Value value, int limit) {
        double number = value.decimal();
        if (Math.abs(number) > limit) {
            throw value.error("expected a number from " + -limit + " to " + limit + ", not '" + value.text() + "'");
        }
        // Adding zero turns -0 into 0, so that equal places compare as equal.
        return number + 0.0;
    }
}
