package dev.waterdog.waterdogpe.event.defaults;

public class PlayerLoginEvent extends PlayerEvent {
    public native void setCancelReason(String reason);
}
