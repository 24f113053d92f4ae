package dev.waterdog.waterdogpe.event.defaults;

import dev.waterdog.waterdogpe.event.Event;
import dev.waterdog.waterdogpe.player.ProxiedPlayer;

public abstract class PlayerEvent extends Event {
    public native ProxiedPlayer getPlayer();
}
