package dev.atoll.coordinator.addons;

import com.fasterxml.jackson.databind.node.MissingNode;
import java.util.Arrays;

/** {@code minecraft:transformation}. Lengths are in blocks, from the block's centre. */
final class Transformation {
    private static final String AXES = "XYZ";

    private final int[] turns = new int[3];
    private final float[] scale;
    private final float[] translation;
    private final float[] rotationPivot;
    private final float[] scalePivot;

    /** Takes the component, or the list of angles that {@code minecraft:rotation} was. */
    Transformation(Json json) {
        Json fields = json.isObject()
                ? json.only("rotation", "scale", "translation", "rotation_pivot", "scale_pivot")
                : new Json(MissingNode.getInstance(), json.file(), json.path(), json.findings());
        Json rotation = json.isObject() ? json.get("rotation") : json;
        float[] degrees = rotation.vector(0, 0, 0);
        Arrays.setAll(turns, axis -> quarterTurns(degrees[axis], rotation));
        scale = fields.get("scale").vector(1, 1, 1);
        translation = fields.get("translation").vector(0, 0, 0);
        rotationPivot = fields.get("rotation_pivot").vector(0, 0, 0);
        scalePivot = fields.get("scale_pivot").vector(0, 0, 0);
    }

    static int quarterTurns(float degrees, Json where) {
        int turns = Math.round(degrees / 90);
        if (turns * 90f != degrees) {
            where.warn(degrees + " is not a multiple of 90 degrees; " + turns * 90L + " is used");
        }
        return Math.floorMod(turns, 4);
    }

    Nbt nbt() {
        Nbt nbt = new Nbt();
        for (int axis = 0; axis < 3; axis++) {
            char name = AXES.charAt(axis);
            nbt.integer("R" + name, turns[axis])
                    .number("S" + name, scale[axis])
                    .number("T" + name, translation[axis])
                    .number("R" + name + "P", rotationPivot[axis])
                    .number("S" + name + "P", scalePivot[axis]);
        }
        return nbt;
    }

    /** Where a point of the block ends up. */
    float[] apply(float[] point) {
        float[] moved = new float[3];
        for (int axis = 0; axis < 3; axis++) {
            moved[axis] = (point[axis] - scalePivot[axis]) * scale[axis] + scalePivot[axis] - rotationPivot[axis];
        }
        for (int axis = 0; axis < 3; axis++) {
            int first = (axis + 1) % 3;
            int second = (axis + 2) % 3;
            for (int turn = 0; turn < turns[axis]; turn++) {
                float was = moved[first];
                moved[first] = -moved[second];
                moved[second] = was;
            }
        }
        for (int axis = 0; axis < 3; axis++) {
            moved[axis] += rotationPivot[axis] + translation[axis];
        }
        return moved;
    }
}
