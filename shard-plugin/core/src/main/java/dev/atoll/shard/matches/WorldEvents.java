package dev.atoll.shard.matches;

import cn.nukkit.event.Cancellable;
import cn.nukkit.event.Event;
import cn.nukkit.event.EventPriority;
import cn.nukkit.event.Listener;
import cn.nukkit.level.Level;
import dev.atoll.api.Registration;
import dev.atoll.shard.engine.GameThread;
import dev.atoll.shard.engine.Host;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;

/**
 * Hands an event to the listeners of its own world. The engine sees one listener for each type and priority, so an
 * event costs the same with two hundred matches as with one.
 */
final class WorldEvents implements Listener {
    private record Slot(Class<? extends Event> type, EventPriority priority) {}

    private static final class Binding {
        private final boolean skipCancelled;
        private final Consumer<Event> handler;
        private boolean live = true;

        Binding(boolean skipCancelled, Consumer<Event> handler) {
            this.skipCancelled = skipCancelled;
            this.handler = handler;
        }
    }

    private final Host host;
    private final GameThread gameThread;
    private final Map<Slot, Map<Level, List<Binding>>> slots = new HashMap<>();

    WorldEvents(Host host, GameThread gameThread) {
        this.host = host;
        this.gameThread = gameThread;
    }

    Registration bind(
            Level level,
            Class<? extends Event> type,
            EventPriority priority,
            boolean skipCancelled,
            Consumer<Event> handler) {
        // A handler may add or cancel others.
        List<Binding> bindings = slots.computeIfAbsent(new Slot(type, priority), this::open)
                .computeIfAbsent(level, any -> new CopyOnWriteArrayList<>());
        Binding binding = new Binding(skipCancelled, handler);
        bindings.add(binding);
        return () -> {
            binding.live = false;
            bindings.remove(binding);
        };
    }

    void forget(Level level) {
        slots.values().forEach(byLevel -> byLevel.remove(level));
    }

    private Map<Level, List<Binding>> open(Slot slot) {
        EventPlace place = new EventPlace(slot.type());
        Map<Level, List<Binding>> byLevel = new HashMap<>();
        Consumer<Event> dispatch = event -> {
            if (gameThread.isCurrent() && !byLevel.isEmpty() && slot.type().isInstance(event)) {
                place.of(event).map(byLevel::get).ifPresent(bindings -> deliver(event, bindings));
            }
        };
        host.server()
                .getPluginManager()
                .registerEvent(
                        slot.type(),
                        this,
                        slot.priority(),
                        (listener, event) -> dispatch.accept(event),
                        host.plugin(),
                        false);
        return byLevel;
    }

    private static void deliver(Event event, List<Binding> bindings) {
        for (Binding binding : bindings) {
            if (binding.live && !(binding.skipCancelled && event instanceof Cancellable && event.isCancelled())) {
                binding.handler.accept(event);
            }
        }
    }
}
