package dev.atoll.api.event;

import cn.nukkit.event.Event;
import cn.nukkit.event.HandlerList;
import dev.atoll.api.network.NetworkPlayer;

/**
 * A player has joined the network, on any shard. Changing shard is not joining. It is fired on the game thread of each
 * shard that has a listener for it, and is missed by a shard that is not connected at the time.
 */
public final class NetworkJoinEvent extends Event {
    private static final HandlerList HANDLERS = new HandlerList();

    private final NetworkPlayer player;

    public NetworkJoinEvent(NetworkPlayer player) {
        this.player = player;
    }

    public static HandlerList getHandlers() {
        return HANDLERS;
    }

    public NetworkPlayer getPlayer() {
        return player;
    }
}
