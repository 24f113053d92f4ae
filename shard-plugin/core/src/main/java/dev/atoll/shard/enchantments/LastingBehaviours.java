package dev.atoll.shard.enchantments;

import cn.nukkit.Player;
import cn.nukkit.event.player.PlayerDeathEvent;
import cn.nukkit.item.Item;
import cn.nukkit.plugin.Plugin;
import dev.atoll.api.enchantment.Activation;
import dev.atoll.api.enchantment.LastingTrigger;
import dev.atoll.shard.engine.Host;
import dev.atoll.shard.players.Roster;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Predicate;

/**
 * Activates and deactivates behaviours that last. It looks at the slots on every tick, because the engines have ways to
 * change one that fire no event. NBT is only read when a slot's bytes differ from those last seen.
 */
final class LastingBehaviours {
    record Binding(
            Contributor contributor,
            String identifier,
            LastingTrigger trigger,
            Consumer<Activation> activate,
            Consumer<Activation> deactivate) {}

    /** What one player has active, and the items that this was worked out from. */
    private static final class Bearer {
        private final Map<LastingTrigger, List<Item>> seen = new HashMap<>();
        private final Map<Binding, Activation> active = new LinkedHashMap<>();
    }

    private final Enchanter enchanter;
    private final Roster roster;
    private final IdentityHashMap<Player, Bearer> bearers = new IdentityHashMap<>();
    /** Replaced, never changed, because a behaviour may add others or disable a plugin while this is being walked. */
    private Map<LastingTrigger, List<Binding>> bindings = Map.of();

    LastingBehaviours(Enchanter enchanter, Roster roster) {
        this.enchanter = enchanter;
        this.roster = roster;
    }

    void listen(Host host) {
        host.loop().everyTick(this::tick);
        host.events().watch(PlayerDeathEvent.class, event -> release(event.getEntity()));
        // This comes before the engine saves the player, so that no effect of ours is saved with them.
        roster.onQuit(this::release);
    }

    void add(Binding binding) {
        List<Binding> all = all();
        all.add(binding);
        rebind(all);
    }

    void forget(Plugin plugin) {
        Predicate<Binding> dropped = binding -> binding.contributor().isFrom(plugin);
        List<Binding> all = all();
        all.removeIf(dropped);
        rebind(all);
        List.copyOf(bearers.values()).forEach(bearer -> deactivate(bearer, dropped));
    }

    void releaseAll() {
        List.copyOf(bearers.keySet()).forEach(this::release);
    }

    private List<Binding> all() {
        List<Binding> all = new ArrayList<>();
        bindings.values().forEach(all::addAll);
        return all;
    }

    private void rebind(List<Binding> all) {
        Map<LastingTrigger, List<Binding>> grouped = new LinkedHashMap<>();
        all.forEach(binding -> grouped.computeIfAbsent(binding.trigger(), key -> new ArrayList<>())
                .add(binding));
        bindings = grouped;
        bearers.values().forEach(bearer -> bearer.seen.clear());
    }

    private void tick() {
        if (bindings.isEmpty()) {
            return;
        }
        for (Player player : List.copyOf(roster.all())) {
            if (player.isOnline() && player.isAlive() && !player.isSpectator()) {
                Bearer bearer = bearers.computeIfAbsent(player, key -> new Bearer());
                bindings.forEach((trigger, bound) -> look(player, bearer, trigger, bound));
            } else {
                release(player);
            }
        }
    }

    private void look(Player player, Bearer bearer, LastingTrigger trigger, List<Binding> bound) {
        if (!isCurrent(player, bearer)) {
            return;
        }
        List<Item> items = bound.get(0)
                .contributor()
                .ask(() -> List.copyOf(trigger.items(player)))
                .orElse(List.of());
        List<Item> seen = bearer.seen.get(trigger);
        if (seen != null && alike(seen, items)) {
            return;
        }
        bearer.seen.put(trigger, items.stream().map(Item::clone).toList());
        Map<String, Activation> wanted = new HashMap<>();
        items.forEach(item -> enchanter
                .activations(player, item)
                .forEach(found -> wanted.merge(
                        found.enchantment().identifier(),
                        found,
                        (one, other) -> one.level() >= other.level() ? one : other)));
        deactivate(bearer, binding -> binding.trigger().equals(trigger) && !stays(bearer, binding, wanted));
        for (Binding binding : bound) {
            Activation activation = wanted.get(binding.identifier());
            // An earlier behaviour may have kicked or killed the player, or disabled this one's plugin.
            if (activation != null
                    && isCurrent(player, bearer)
                    && bindings.getOrDefault(trigger, List.of()).contains(binding)
                    && bearer.active.putIfAbsent(binding, activation) == null) {
                binding.contributor().run(() -> binding.activate().accept(activation));
            }
        }
    }

    private boolean isCurrent(Player player, Bearer bearer) {
        return bearer.equals(bearers.get(player));
    }

    private static boolean stays(Bearer bearer, Binding binding, Map<String, Activation> wanted) {
        Activation now = bearer.active.get(binding);
        Activation next = wanted.get(binding.identifier());
        return now != null && next != null && now.level() == next.level();
    }

    private void release(Player player) {
        Bearer bearer = bearers.remove(player);
        if (bearer != null) {
            deactivate(bearer, binding -> true);
        }
    }

    private static void deactivate(Bearer bearer, Predicate<Binding> which) {
        for (Binding binding : bearer.active.keySet().stream().filter(which).toList()) {
            Activation activation = bearer.active.remove(binding);
            if (activation != null) {
                binding.contributor().run(() -> binding.deactivate().accept(activation));
            }
        }
    }

    private static boolean alike(List<Item> seen, List<Item> items) {
        if (seen.size() != items.size()) {
            return false;
        }
        for (int i = 0; i < items.size(); i++) {
            if (seen.get(i).getId() != items.get(i).getId()
                    || !Arrays.equals(seen.get(i).getCompoundTag(), items.get(i).getCompoundTag())) {
                return false;
            }
        }
        return true;
    }
}
