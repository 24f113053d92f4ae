package dev.atoll.coordinator.addons;

import dev.atoll.v1.BlockBox;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** A collision or selection box, as a block's file has it: in sixteenths, from the middle of the block's floor. */
final class Box {
    private static final float[] LOWEST = {-8, 0, -8};
    private static final float SIDE = 16;

    private final float[] min = LOWEST.clone();
    private final float[] max = {8, SIDE, 8};
    private boolean enabled = true;

    /** The whole block. */
    Box() {}

    Box(Json json) {
        if (json.node().isBoolean()) {
            enabled = json.flag(true);
            return;
        }
        List<Json> parts = json.node().isArray() ? json.items() : List.of(json);
        if (parts.size() > 1) {
            json.warn("several boxes are not supported; the one box that holds them all is used");
        }
        enabled = !parts.isEmpty();
        for (int i = 0; i < parts.size(); i++) {
            include(parts.get(i), i == 0);
        }
    }

    Nbt nbt() {
        float[] size = {max[0] - min[0], max[1] - min[1], max[2] - min[2]};
        return new Nbt().flag("enabled", enabled).vector("origin", min).vector("size", size);
    }

    /** Empty if nothing collides with it. */
    Optional<BlockBox> inWorld(Optional<Transformation> transformation) {
        float[] one = corner(min, transformation);
        float[] other = corner(max, transformation);
        BlockBox box = BlockBox.newBuilder()
                .setMinX(Math.min(one[0], other[0]))
                .setMinY(Math.min(one[1], other[1]))
                .setMinZ(Math.min(one[2], other[2]))
                .setMaxX(Math.max(one[0], other[0]))
                .setMaxY(Math.max(one[1], other[1]))
                .setMaxZ(Math.max(one[2], other[2]))
                .build();
        boolean point = Arrays.equals(one, other);
        return enabled && !point ? Optional.of(box) : Optional.empty();
    }

    private void include(Json part, boolean first) {
        float[] origin = part.only("origin", "size").get("origin").vector(LOWEST[0], LOWEST[1], LOWEST[2]);
        float[] size = part.get("size").vector(SIDE, SIDE, SIDE);
        for (int axis = 0; axis < 3; axis++) {
            float from = Math.max(LOWEST[axis], Math.min(LOWEST[axis] + SIDE, origin[axis]));
            float to = Math.max(from, Math.min(LOWEST[axis] + SIDE, origin[axis] + size[axis]));
            if (Math.abs(from - origin[axis]) + Math.abs(to - from - size[axis]) > 0.001) {
                part.warn("reaches beyond the block, and is cut to fit");
            }
            min[axis] = first ? from : Math.min(min[axis], from);
            max[axis] = first ? to : Math.max(max[axis], to);
        }
    }

    private static float[] corner(float[] given, Optional<Transformation> transformation) {
        // The file's x axis runs against the world's.
        float[] centred = {-given[0] / SIDE, given[1] / SIDE - 0.5f, given[2] / SIDE};
        float[] moved = transformation.map(change -> change.apply(centred)).orElse(centred);
        for (int axis = 0; axis < 3; axis++) {
            moved[axis] = Math.max(0, Math.min(1, moved[axis] + 0.5f));
        }
        return moved;
    }
}
