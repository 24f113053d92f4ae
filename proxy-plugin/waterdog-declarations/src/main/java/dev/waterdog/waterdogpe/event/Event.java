package dev.waterdog.waterdogpe.event;

public abstract class Event {
    public native boolean isCancelled();

    public native void setCancelled(boolean cancelled);
}
