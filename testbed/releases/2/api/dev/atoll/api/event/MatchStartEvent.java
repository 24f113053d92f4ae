package dev.atoll.api.event;

import cn.nukkit.event.Cancellable;
import cn.nukkit.event.Event;
import cn.nukkit.event.HandlerList;
import dev.atoll.api.match.Match;

/**
 * A match on this shard has its players, and its game is about to start. It is fired on the game thread. If it is
 * cancelled the match ends instead, and it is for the listener to say why.
 */
public final class MatchStartEvent extends Event implements Cancellable {
    private static final HandlerList HANDLERS = new HandlerList();

    private final Match match;

    public MatchStartEvent(Match match) {
        this.match = match;
    }

    public static HandlerList getHandlers() {
        return HANDLERS;
    }

    public Match getMatch() {
        return match;
    }
}
