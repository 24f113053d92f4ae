package dev.atoll.shard.blocks;

import java.util.List;
import java.util.Map;

/**
 * How a player places a block.
 *
 * @param yaw in degrees, clockwise from south
 * @param pitch in degrees below the horizon
 * @param face the index of the face that was clicked
 * @param height where it was clicked, from 0 at its foot to 1
 */
public record Placing(double yaw, double pitch, int face, double height) {
    private static final List<String> FACES = List.of("down", "up", "north", "south", "west", "east");
    private static final List<String> CLOCKWISE = List.of("south", "west", "north", "east");
    private static final double STEEP = 45;

    /** The value of every state that a placement trait can add, with directions turned anticlockwise. */
    public Map<String, String> states(int quarterTurns) {
        String cardinal = CLOCKWISE.get(Math.floorMod(Math.round(yaw / 90) - quarterTurns, CLOCKWISE.size()));
        String vertical = pitch > 0 ? "down" : "up";
        String clicked = FACES.get(face);
        boolean top = clicked.equals("down") || (!clicked.equals("up") && height > 0.5);
        return Map.of(
                "minecraft:cardinal_direction",
                cardinal,
                "minecraft:facing_direction",
                Math.abs(pitch) > STEEP ? vertical : cardinal,
                "minecraft:block_face",
                clicked,
                "minecraft:vertical_half",
                top ? "top" : "bottom");
    }
}
