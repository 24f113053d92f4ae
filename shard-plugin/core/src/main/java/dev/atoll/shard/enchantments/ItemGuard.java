package dev.atoll.shard.enchantments;

import cn.nukkit.Player;
import cn.nukkit.event.EventPriority;
import cn.nukkit.event.entity.EntityInventoryChangeEvent;
import cn.nukkit.event.inventory.EnchantItemEvent;
import cn.nukkit.event.player.PlayerItemHeldEvent;
import cn.nukkit.item.Item;
import dev.atoll.api.enchantment.Outcome;
import dev.atoll.shard.engine.Host;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Keeps enchanted items right when something that knows nothing of custom enchantments changes them. */
record ItemGuard(Host host, Definitions definitions, Enchanter enchanter, Results results) {
    void listen() {
        host.events()
                .on(
                        EnchantItemEvent.class,
                        EventPriority.HIGH,
                        event -> gainedConflict(definitions, event.getOldItem(), event.getNewItem())
                                .ifPresent(conflict -> {
                                    event.setCancelled(true);
                                    results.tell(event.getEnchanter(), results.refusal(conflict, List.of()));
                                }));
        host.events().on(EntityInventoryChangeEvent.class, EventPriority.HIGH, this::changed);
        host.events().watch(PlayerItemHeldEvent.class, event -> host.loop().execute(() -> redraw(event.getPlayer())));
    }

    /** A vanilla enchantment that is new on the item, and that one of its custom ones excludes. */
    static Optional<Outcome> gainedConflict(Definitions definitions, Item before, Item after) {
        Set<String> custom = EnchantmentTag.read(before).keySet();
        if (custom.isEmpty()) {
            return Optional.empty();
        }
        List<String> had = EnchantmentTag.vanilla(before);
        return EnchantmentTag.vanilla(after).stream()
                .filter(gained -> !had.contains(gained))
                .flatMap(
                        gained -> definitions
                                .conflict(gained, custom)
                                .<Outcome>map(conflict -> new Outcome.Incompatible(gained, conflict))
                                .stream())
                .findFirst();
    }

    /**
     * Catches the engine's own command, which fires no other event. The old item is put back instead of cancelling,
     * because a cancelled half of a swap would copy an item.
     */
    private void changed(EntityInventoryChangeEvent event) {
        Item before = event.getOldItem();
        Item after = event.getNewItem();
        if (event.getEntity() instanceof Player player && before.hasCompoundTag() && after.hasCompoundTag()) {
            gainedConflict(definitions, before, after)
                    .filter(conflict ->
                            EnchantmentTag.withoutVanilla(before).equalsExact(EnchantmentTag.withoutVanilla(after)))
                    .ifPresent(conflict -> {
                        event.setNewItem(after.clone().setCompoundTag(before.getCompoundTag()));
                        results.tell(player, results.refusal(conflict, List.of()));
                    });
        }
    }

    /** A grindstone takes the glint, and a new revision or namer may word the lore differently. */
    private void redraw(Player player) {
        if (player.isOnline()) {
            Item held = player.getInventory().getItemInHand();
            Item drawn = enchanter.with(held, Map.of());
            if (!drawn.equals(held, true, true)) {
                player.getInventory().setItemInHand(drawn);
            }
        }
    }
}
