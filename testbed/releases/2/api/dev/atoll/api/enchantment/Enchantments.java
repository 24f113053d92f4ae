package dev.atoll.api.enchantment;

import cn.nukkit.Player;
import cn.nukkit.Server;
import cn.nukkit.item.Item;
import cn.nukkit.plugin.Plugin;
import cn.nukkit.plugin.service.RegisteredServiceProvider;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * The enchantments of the registry revision that this shard runs. They do not change until it restarts.
 *
 * <p>Call these methods on the game thread. None changes an item that it is given: put the returned copy back where the
 * item came from. Whatever a plugin adds is dropped when that plugin is disabled.
 */
public interface Enchantments {
    /**
     * Fetches this from the engine's service registry. It is there from {@code onEnable} on for a plugin that has
     * {@code depend: [Atoll]}.
     *
     * @throws IllegalStateException if Atoll is not running on this server
     */
    static Enchantments of(Server server) {
        RegisteredServiceProvider<Enchantments> service =
                server.getServiceManager().getProvider(Enchantments.class);
        if (service == null) {
            throw new IllegalStateException("Atoll is not running; list it under 'depend' in plugin.yml");
        }
        return service.getProvider();
    }

    /** Every enchantment, by identifier. */
    List<CustomEnchantment> all();

    /**
     * Looks up an identifier, an identifier without its namespace, a name or a numeric id, in any letter case. Empty if
     * none matches, or more than one.
     */
    Optional<CustomEnchantment> find(String nameOrId);

    /** The level that the item has; 0 if it lacks the enchantment. */
    int level(Item item, CustomEnchantment enchantment);

    /** The item's enchantments and their levels, by identifier. Those that this shard does not know are left out. */
    Map<CustomEnchantment, Integer> list(Item item);

    /** Adds the enchantment, or sets its level. A single plain book becomes an enchanted one. */
    Outcome apply(Item item, CustomEnchantment enchantment, int level);

    /** A copy without the enchantment and its line of lore. */
    Item remove(Item item, CustomEnchantment enchantment);

    /**
     * An enchanted book.
     *
     * @throws IllegalArgumentException if the enchantment has no such level
     */
    Item book(CustomEnchantment enchantment, int level);

    /**
     * Moves custom and vanilla enchantments from a book, or an item of the same type, as an anvil does: equal levels
     * make the next, otherwise the higher one stays, and what does not fit is left behind. Durability is not changed.
     */
    Outcome combine(Item target, Item sacrifice);

    /**
     * Runs the behaviour each time the trigger fires for an item with the enchantment. What it throws is logged, and
     * the event goes on. It is not run again for an event that it causes itself.
     */
    <E> void on(Plugin plugin, CustomEnchantment enchantment, Trigger<E> trigger, Behaviour<E> behaviour);

    /**
     * Calls {@code activate} within a tick of the trigger's items gaining the enchantment, and then {@code deactivate}
     * exactly once, with the same value: when they lose it, when the player dies, becomes a spectator or leaves the
     * shard, or when the plugin is disabled. Of several items the highest level counts, and a change of level
     * deactivates and activates.
     */
    void during(
            Plugin plugin,
            CustomEnchantment enchantment,
            LastingTrigger trigger,
            Consumer<Activation> activate,
            Consumer<Activation> deactivate);

    /** Fires a trigger of your own, usually from a listener: runs its behaviours for the item's enchantments. */
    <E> void fire(Trigger<E> trigger, E event, Player player, Item item);

    /** Words lore from now on, in place of the definitions and of any namer that was set earlier. */
    void setNamer(Plugin plugin, Namer namer);
}
