package dev.atoll.shard.matches;

import cn.nukkit.event.Event;
import cn.nukkit.inventory.Inventory;
import cn.nukkit.inventory.transaction.InventoryTransaction;
import cn.nukkit.level.Level;
import cn.nukkit.level.Position;
import dev.atoll.shard.engine.Reflection;
import java.lang.reflect.Method;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Finds the world of one type of event. It goes by the names of getters, since the engines' events have no common type
 * for this, differ in what they return, and other plugins' follow the same habit.
 */
final class EventPlace {
    private static final List<String> GETTERS = List.of(
            "getLevel",
            "getPlayer",
            "getEntity",
            "getBlock",
            "getVehicle",
            "getPosition",
            "getInventory",
            "getTransaction");
    private static final List<Class<?>> PLACED =
            List.of(Level.class, Position.class, Inventory.class, InventoryTransaction.class);

    private final List<Method> getters;

    EventPlace(Class<? extends Event> type) {
        if (getter(type, "getHandlers").isEmpty()) {
            throw new IllegalArgumentException(type.getName() + " cannot be listened to: it has no getHandlers()");
        }
        getters = GETTERS.stream()
                .flatMap(name -> getter(type, name).stream())
                .filter(getter -> PLACED.stream().anyMatch(placed -> placed.isAssignableFrom(getter.getReturnType())))
                .toList();
        if (getters.isEmpty()) {
            throw new IllegalArgumentException(
                    type.getName() + " belongs to no world; listen to it with the plugin rather than the match");
        }
    }

    Optional<Level> of(Event event) {
        for (Method getter : getters) {
            Level level = levelOf(Reflection.call(getter, event));
            if (level != null) {
                return Optional.of(level);
            }
        }
        return Optional.empty();
    }

    private static @Nullable Level levelOf(@Nullable Object thing) {
        if (thing instanceof Inventory inventory) {
            return levelOf(inventory.getHolder());
        }
        if (thing instanceof InventoryTransaction transaction) {
            return levelOf(transaction.getSource());
        }
        if (thing instanceof Position position) {
            return position.level;
        }
        return thing instanceof Level level ? level : null;
    }

    private static Optional<Method> getter(Class<?> type, String name) {
        try {
            Method getter = type.getMethod(name);
            getter.setAccessible(true);
            return Optional.of(getter);
        } catch (NoSuchMethodException none) {
            return Optional.empty();
        }
    }
}
