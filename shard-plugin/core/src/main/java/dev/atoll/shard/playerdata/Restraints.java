package dev.atoll.shard.playerdata;

import cn.nukkit.event.Event;
import cn.nukkit.event.EventPriority;
import cn.nukkit.event.block.BlockBreakEvent;
import cn.nukkit.event.block.BlockPlaceEvent;
import cn.nukkit.event.block.ItemFrameUseEvent;
import cn.nukkit.event.entity.EntityDamageByEntityEvent;
import cn.nukkit.event.entity.EntityDamageEvent;
import cn.nukkit.event.inventory.CraftItemEvent;
import cn.nukkit.event.inventory.InventoryClickEvent;
import cn.nukkit.event.inventory.InventoryPickupArrowEvent;
import cn.nukkit.event.inventory.InventoryPickupItemEvent;
import cn.nukkit.event.inventory.InventoryPickupTridentEvent;
import cn.nukkit.event.inventory.InventoryTransactionEvent;
import cn.nukkit.event.player.PlayerDropItemEvent;
import cn.nukkit.event.player.PlayerInteractEntityEvent;
import cn.nukkit.event.player.PlayerInteractEvent;
import cn.nukkit.event.player.PlayerItemConsumeEvent;
import dev.atoll.shard.engine.Events;
import java.util.function.Function;
import java.util.function.Predicate;

/** Stops a player who is waiting for their inventory from touching the world, and the world from touching them. */
record Restraints(Events events, Predicate<Object> waiting) {
    void listen() {
        forbid(PlayerInteractEvent.class, event -> event.getPlayer());
        forbid(PlayerInteractEntityEvent.class, event -> event.getPlayer());
        forbid(PlayerDropItemEvent.class, event -> event.getPlayer());
        forbid(PlayerItemConsumeEvent.class, event -> event.getPlayer());
        forbid(BlockBreakEvent.class, event -> event.getPlayer());
        forbid(BlockPlaceEvent.class, event -> event.getPlayer());
        forbid(ItemFrameUseEvent.class, event -> event.getPlayer());
        forbid(CraftItemEvent.class, event -> event.getPlayer());
        forbid(InventoryClickEvent.class, event -> event.getPlayer());
        forbid(InventoryTransactionEvent.class, event -> event.getTransaction().getSource());
        forbid(InventoryPickupItemEvent.class, event -> event.getInventory().getHolder());
        forbid(InventoryPickupArrowEvent.class, event -> event.getInventory().getHolder());
        forbid(InventoryPickupTridentEvent.class, event -> event.getInventory().getHolder());
        events.on(EntityDamageEvent.class, EventPriority.LOWEST, event -> {
            // The void still kills, or the fall would never end.
            boolean victim = waiting.test(event.getEntity()) && event.getCause() != EntityDamageEvent.DamageCause.VOID;
            if (victim || (event instanceof EntityDamageByEntityEvent blow && waiting.test(blow.getDamager()))) {
                event.setCancelled(true);
            }
        });
    }

    private <E extends Event> void forbid(Class<E> type, Function<E, Object> actor) {
        events.on(type, EventPriority.LOWEST, event -> {
            if (waiting.test(actor.apply(event))) {
                event.setCancelled(true);
            }
        });
    }
}
