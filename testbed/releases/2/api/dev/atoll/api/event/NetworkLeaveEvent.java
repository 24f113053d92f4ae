package dev.atoll.api.event;

import cn.nukkit.event.Event;
import cn.nukkit.event.HandlerList;
import dev.atoll.api.network.NetworkPlayer;

/** A player has quit the network. It is fired as {@link NetworkJoinEvent} is. */
public final class NetworkLeaveEvent extends Event {
    private static final HandlerList HANDLERS = new HandlerList();

    private final NetworkPlayer player;

    public NetworkLeaveEvent(NetworkPlayer player) {
        this.player = player;
    }

    public static HandlerList getHandlers() {
        return HANDLERS;
    }

    /** Where they last were. */
    public NetworkPlayer getPlayer() {
        return player;
    }
}
