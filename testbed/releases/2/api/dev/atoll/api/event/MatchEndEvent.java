package dev.atoll.api.event;

import cn.nukkit.event.Event;
import cn.nukkit.event.HandlerList;
import dev.atoll.api.match.EndReason;
import dev.atoll.api.match.Match;

/**
 * A match on this shard has ended, whether or not it started. It is fired once, on the game thread, after the game has
 * been told and before Atoll moves anyone out.
 */
public final class MatchEndEvent extends Event {
    private static final HandlerList HANDLERS = new HandlerList();

    private final Match match;
    private final EndReason reason;

    public MatchEndEvent(Match match, EndReason reason) {
        this.match = match;
        this.reason = reason;
    }

    public static HandlerList getHandlers() {
        return HANDLERS;
    }

    /** Its {@code players} are those who were still in the game. */
    public Match getMatch() {
        return match;
    }

    public EndReason getReason() {
        return reason;
    }
}
