package dev.atoll.shard.enchantments;

import cn.nukkit.Player;
import cn.nukkit.event.Cancellable;
import cn.nukkit.item.Item;
import cn.nukkit.plugin.Plugin;
import dev.atoll.api.enchantment.Activation;
import dev.atoll.api.enchantment.Behaviour;
import dev.atoll.api.enchantment.Trigger;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;

/** What happens when a trigger fires: enchantments act by identifier, and their behaviours in the order of adding. */
final class Behaviours {
    private record Binding<E>(Contributor contributor, String identifier, Trigger<E> trigger, Behaviour<E> behaviour) {}

    private final Enchanter enchanter;
    /** A behaviour may add others, or disable a plugin. */
    private final List<Binding<?>> bindings = new CopyOnWriteArrayList<>();

    Behaviours(Enchanter enchanter) {
        this.enchanter = enchanter;
    }

    <E> void add(Contributor contributor, String identifier, Trigger<E> trigger, Behaviour<E> behaviour) {
        bindings.add(new Binding<>(contributor, identifier, trigger, behaviour));
    }

    void forget(Plugin plugin) {
        bindings.removeIf(binding -> binding.contributor().isFrom(plugin));
    }

    <E> void fire(Trigger<E> trigger, E event, Player player, Item item) {
        for (Activation activation : enchanter.activations(player, item)) {
            for (Binding<E> binding : bound(trigger, activation.enchantment().identifier())) {
                if (event instanceof Cancellable cancellable && cancellable.isCancelled()) {
                    return;
                }
                binding.contributor().runUnlessRunning(() -> binding.behaviour().run(event, activation));
            }
        }
    }

    @SuppressWarnings("unchecked") // A binding has the type of its trigger.
    private <E> List<Binding<E>> bound(Trigger<E> trigger, String identifier) {
        return bindings.stream()
                .filter(binding -> binding.trigger().equals(trigger)
                        && binding.identifier().equals(identifier))
                .map(binding -> (Binding<E>) binding)
                .toList();
    }
}
