package dev.waterdog.waterdogpe.event;

import java.util.concurrent.CompletableFuture;

public abstract class Event {
    public native boolean isCancelled();

    public native void setCancelled(boolean cancelled);

    public native void addCompletableFuture(CompletableFuture<Void> future);
}
