package dev.atoll.api.match;

import cn.nukkit.Player;

/**
 * The rules of one match. It is yours to implement. If it is also a {@code Listener}, its {@code @EventHandler} methods
 * are {@linkplain Match#listen registered with the match} as soon as it is made.
 *
 * <p>Everything is called on the game thread. If its factory, one of these methods, or a listener or timer of the match
 * throws, that is logged and the match ends as {@link EndReason#FAILED}. Other matches go on.
 */
public interface Game {
    /** Every player is in the world, with an empty inventory. Hand out kits here. */
    void start();

    /**
     * One of {@link Match#players} has quit or left the world since the start, and is no longer among them. It is not
     * called for a player who was eliminated.
     */
    default void left(Player player) {}

    /**
     * The last call, made once, whether or not the match started. Its timers and listeners have stopped. Those who are
     * still in the world can be told something before they are moved.
     */
    default void ended(EndReason reason) {}
}
