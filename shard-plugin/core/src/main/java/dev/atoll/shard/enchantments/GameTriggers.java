package dev.atoll.shard.enchantments;

import cn.nukkit.Player;
import cn.nukkit.entity.Entity;
import cn.nukkit.entity.projectile.EntityProjectile;
import cn.nukkit.event.EventPriority;
import cn.nukkit.event.block.BlockBreakEvent;
import cn.nukkit.event.entity.EntityDamageByChildEntityEvent;
import cn.nukkit.event.entity.EntityDamageByEntityEvent;
import cn.nukkit.event.entity.EntityDamageEvent;
import cn.nukkit.event.entity.EntityShootBowEvent;
import cn.nukkit.event.entity.ProjectileHitEvent;
import cn.nukkit.event.entity.ProjectileLaunchEvent;
import cn.nukkit.event.player.PlayerInteractEvent;
import cn.nukkit.item.Item;
import cn.nukkit.item.ItemID;
import dev.atoll.api.enchantment.LastingTrigger;
import dev.atoll.api.enchantment.Trigger;
import dev.atoll.shard.engine.Events;
import java.util.Map;
import java.util.WeakHashMap;

/** Fires the built-in triggers from the engine's events. */
final class GameTriggers {
    /** A hit that also does damage. The hit alone is reported even where another plugin protects the victim. */
    static final Trigger<EntityDamageByEntityEvent> PROJECTILE_DAMAGE = new Trigger<>("projectile-hit");

    private final Behaviours behaviours;
    private final Map<Entity, Item> weaponByProjectile = new WeakHashMap<>();

    GameTriggers(Behaviours behaviours) {
        this.behaviours = behaviours;
    }

    void listen(Events events) {
        EventPriority late = EventPriority.HIGHEST;
        events.on(
                BlockBreakEvent.class, late, event -> inHand(Trigger.MINE, event, event.getPlayer(), event.getItem()));
        events.on(PlayerInteractEvent.class, late, this::interacted);
        events.on(EntityDamageEvent.class, late, this::damaged);
        events.on(ProjectileLaunchEvent.class, late, this::launched);
        events.on(ProjectileHitEvent.class, late, event -> fromAfar(Trigger.PROJECTILE_HIT, event, event.getEntity()));
        // A bow that breaks with this shot has left the hand by the time the arrow is launched.
        events.watch(EntityShootBowEvent.class, event -> remember(event.getProjectile(), event.getBow()));
    }

    private void interacted(PlayerInteractEvent event) {
        PlayerInteractEvent.Action action = event.getAction();
        if (action == PlayerInteractEvent.Action.RIGHT_CLICK_AIR
                || action == PlayerInteractEvent.Action.RIGHT_CLICK_BLOCK) {
            inHand(Trigger.INTERACT, event, event.getPlayer(), event.getItem());
        }
    }

    private void damaged(EntityDamageEvent event) {
        if (event instanceof EntityDamageByChildEntityEvent shot) {
            fromAfar(PROJECTILE_DAMAGE, shot, shot.getChild());
        } else if (event instanceof EntityDamageByEntityEvent blow
                && event.getCause() == EntityDamageEvent.DamageCause.ENTITY_ATTACK
                && blow.getDamager() instanceof Player attacker) {
            inHand(Trigger.ATTACK, blow, attacker, attacker.getInventory().getItemInHand());
        }
        if (event.getEntity() instanceof Player victim) {
            LastingTrigger.EQUIP.items(victim).forEach(worn -> behaviours.fire(Trigger.HURT, event, victim, worn));
            inHand(Trigger.HURT, event, victim, victim.getInventory().getItemInHand());
            inHand(Trigger.HURT, event, victim, victim.getOffhandInventory().getItem(0));
        }
    }

    private void launched(ProjectileLaunchEvent event) {
        EntityProjectile projectile = event.getEntity();
        if (projectile.shootingEntity instanceof Player shooter && !weaponByProjectile.containsKey(projectile)) {
            remember(projectile, shooter.getInventory().getItemInHand());
        }
        fromAfar(Trigger.SHOOT, event, projectile);
    }

    private void remember(Entity projectile, Item weapon) {
        if (weapon != null && weapon.hasCompoundTag()) {
            weaponByProjectile.put(projectile, weapon.clone());
        }
    }

    private <E> void fromAfar(Trigger<E> trigger, E event, Entity entity) {
        Item weapon = weaponByProjectile.get(entity);
        if (weapon != null
                && entity instanceof EntityProjectile projectile
                && projectile.shootingEntity instanceof Player shooter
                && shooter.isOnline()) {
            inHand(trigger, event, shooter, weapon);
        }
    }

    private <E> void inHand(Trigger<E> trigger, E event, Player player, Item item) {
        if (item != null && !item.isArmor() && item.getId() != ItemID.ELYTRA) {
            behaviours.fire(trigger, event, player, item);
        }
    }
}
