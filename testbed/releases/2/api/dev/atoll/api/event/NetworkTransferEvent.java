package dev.atoll.api.event;

import cn.nukkit.Player;
import cn.nukkit.event.Cancellable;
import cn.nukkit.event.HandlerList;
import cn.nukkit.event.player.PlayerEvent;
import java.util.Objects;

/**
 * Atoll is about to move a player from this shard to another. It is fired on the game thread. If it is cancelled the
 * player stays, and whoever asked for the move is given the reason. A shard that takes more than 5 s to answer loses
 * its say, and it is not asked about the proxy's own moves, such as {@code /server}.
 */
public final class NetworkTransferEvent extends PlayerEvent implements Cancellable {
    private static final HandlerList HANDLERS = new HandlerList();

    private final String toShard;
    private final String toWorld;
    private String reason = "a plugin cancelled the transfer";

    public NetworkTransferEvent(Player player, String toShard, String toWorld) {
        this.player = player;
        this.toShard = toShard;
        this.toWorld = toWorld;
    }

    public static HandlerList getHandlers() {
        return HANDLERS;
    }

    public String getToShard() {
        return toShard;
    }

    public String getToWorld() {
        return toWorld;
    }

    public String getReason() {
        return reason;
    }

    /** Words the refusal, should the event be cancelled. */
    public void setReason(String reason) {
        this.reason = Objects.requireNonNull(reason, "reason");
    }
}
