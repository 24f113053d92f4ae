package dev.atoll.testbed.bot;

import com.fasterxml.jackson.databind.JsonNode;

/** Where a bot's feet are, and which way it faces. */
public record Position(double x, double y, double z, double yaw, double pitch) {
    public int blockX() {
        return (int) Math.floor(x);
    }

    public int blockY() {
        return (int) Math.floor(y);
    }

    public int blockZ() {
        return (int) Math.floor(z);
    }

    /** To where a row of {@code player list} has its player. */
    public double distanceTo(JsonNode row) {
        return distanceTo(
                row.path("x").asDouble(),
                row.path("y").asDouble(),
                row.path("z").asDouble());
    }

    public double distanceTo(double otherX, double otherY, double otherZ) {
        return Math.hypot(Math.hypot(x - otherX, y - otherY), z - otherZ);
    }
}
