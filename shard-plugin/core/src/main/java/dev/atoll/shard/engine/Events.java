package dev.atoll.shard.engine;

import cn.nukkit.event.Event;
import cn.nukkit.event.EventPriority;
import cn.nukkit.event.Listener;
import cn.nukkit.plugin.Plugin;
import java.util.function.Consumer;

/** Subscribes to the engine's events without reflection, so that the linkage check sees every one. */
public final class Events implements Listener {
    private final Plugin plugin;

    public Events(Plugin plugin) {
        this.plugin = plugin;
    }

    /** For reacting to what has happened: after every other plugin, and not if one cancelled it. */
    public <E extends Event> void watch(Class<E> type, Consumer<E> handler) {
        on(type, EventPriority.MONITOR, handler);
    }

    /** Cancelled events are skipped. */
    public <E extends Event> void on(Class<E> type, EventPriority priority, Consumer<E> handler) {
        plugin.getServer()
                .getPluginManager()
                .registerEvent(
                        type,
                        this,
                        priority,
                        (listener, event) -> {
                            // Events can share a handler list with their siblings.
                            if (type.isInstance(event)) {
                                handler.accept(type.cast(event));
                            }
                        },
                        plugin,
                        true);
    }
}
