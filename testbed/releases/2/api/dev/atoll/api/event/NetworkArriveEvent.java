package dev.atoll.api.event;

import cn.nukkit.event.Event;
import cn.nukkit.event.HandlerList;
import dev.atoll.api.network.NetworkPlayer;

/** A player has changed shard, whoever moved them. It is fired as {@link NetworkJoinEvent} is. */
public final class NetworkArriveEvent extends Event {
    private static final HandlerList HANDLERS = new HandlerList();

    private final NetworkPlayer player;
    private final String fromShard;

    public NetworkArriveEvent(NetworkPlayer player, String fromShard) {
        this.player = player;
        this.fromShard = fromShard;
    }

    public static HandlerList getHandlers() {
        return HANDLERS;
    }

    /** Where they are now. */
    public NetworkPlayer getPlayer() {
        return player;
    }

    public String getFromShard() {
        return fromShard;
    }
}
