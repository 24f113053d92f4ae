package dev.atoll.coordinator.players;

import dev.atoll.v1.Player;

/**
 * Told of a change once {@link Players} shows it. A player who changes shard may be seen to leave and then to join, as
 * may everyone on a shard whose link drops: {@link Transfers#inTransit} tells the first from a real quit.
 */
public interface PlayerListener {
    default void joined(Player player) {}

    default void changed(Player before, Player after) {}

    default void left(Player player) {}
}
