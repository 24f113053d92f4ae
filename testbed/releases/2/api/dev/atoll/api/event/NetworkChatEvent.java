package dev.atoll.api.event;

import cn.nukkit.Player;
import cn.nukkit.event.Cancellable;
import cn.nukkit.event.HandlerList;
import cn.nukkit.event.player.PlayerEvent;
import java.util.Objects;

/**
 * A chat message is about to go out. It is fired on the sender's shard, on the game thread, after the word filter and
 * only while network chat is on. If it is cancelled nobody reads the message, on this shard or any other, and it is for
 * the listener to tell the sender.
 */
public final class NetworkChatEvent extends PlayerEvent implements Cancellable {
    private static final HandlerList HANDLERS = new HandlerList();

    private String message;
    private boolean localOnly;

    public NetworkChatEvent(Player player, String message, boolean localOnly) {
        this.player = player;
        this.message = message;
        this.localOnly = localOnly;
    }

    public static HandlerList getHandlers() {
        return HANDLERS;
    }

    public String getMessage() {
        return message;
    }

    /** Changes what everyone reads. The new text is not filtered again. */
    public void setMessage(String message) {
        this.message = Objects.requireNonNull(message, "message");
    }

    /**
     * Whether the message stays on this shard. At first it does if the sender lacks {@code atoll.chat.network}, or if a
     * plugin has taken a player off the chat event's recipients, as team chat does.
     */
    public boolean isLocalOnly() {
        return localOnly;
    }

    public void setLocalOnly(boolean localOnly) {
        this.localOnly = localOnly;
    }
}
