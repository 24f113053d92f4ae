package dev.atoll.api.event;

import cn.nukkit.event.Event;
import cn.nukkit.event.HandlerList;

/**
 * The network has a new revision of its blocks and enchantments. This shard keeps its own until it restarts. It is
 * fired as {@link NetworkJoinEvent} is.
 */
public final class RegistryChangeEvent extends Event {
    private static final HandlerList HANDLERS = new HandlerList();

    private final int revision;
    private final String action;
    private final boolean runningHere;

    public RegistryChangeEvent(int revision, String action, boolean runningHere) {
        this.revision = revision;
        this.action = action;
        this.runningHere = runningHere;
    }

    public static HandlerList getHandlers() {
        return HANDLERS;
    }

    /** Its number in the registry's history. */
    public int getRevision() {
        return revision;
    }

    /** What made it, such as {@code publish furniture}. */
    public String getAction() {
        return action;
    }

    /** Whether this shard already has the same content, as it may after a roll-back. */
    public boolean isRunningHere() {
        return runningHere;
    }
}
