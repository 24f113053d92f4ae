package dev.atoll.testbed.bot;

import java.util.Map;

/**
 * A block as the client reads it.
 *
 * @param id the id that it had on the wire
 * @param name such as {@code minecraft:stone}; {@code minecraft:unknown} if the client has no block of that id
 * @param states empty for a custom block unless the server uses hashed ids
 */
public record Block(int id, String name, Map<String, String> states) {
    public boolean isAir() {
        return name.equals("minecraft:air");
    }
}
