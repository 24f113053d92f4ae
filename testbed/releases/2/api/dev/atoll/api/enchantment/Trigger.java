package dev.atoll.api.enchantment;

import cn.nukkit.event.block.BlockBreakEvent;
import cn.nukkit.event.entity.EntityDamageByEntityEvent;
import cn.nukkit.event.entity.EntityDamageEvent;
import cn.nukkit.event.entity.ProjectileHitEvent;
import cn.nukkit.event.entity.ProjectileLaunchEvent;
import cn.nukkit.event.player.PlayerInteractEvent;

/**
 * A moment at which enchantments act. The built-in ones fire at priority {@code HIGHEST}, unless the event is
 * cancelled. Armour acts only while it is worn, and a book never does.
 *
 * @param <E> what behaviours are handed
 */
@SuppressWarnings("UnusedTypeParameter") // It ties a behaviour to the event that it is handed.
public final class Trigger<E> {
    /** The player breaks a block with the item. */
    public static final Trigger<BlockBreakEvent> MINE = new Trigger<>("mine");

    /** The player strikes an entity with the item. */
    public static final Trigger<EntityDamageByEntityEvent> ATTACK = new Trigger<>("attack");

    /** The player takes damage. Fires for each piece of armour, and for the item in each hand. */
    public static final Trigger<EntityDamageEvent> HURT = new Trigger<>("hurt");

    /** The player shoots or throws something with the item. */
    public static final Trigger<ProjectileLaunchEvent> SHOOT = new Trigger<>("shoot");

    /** What the item shot hits a block or an entity, whatever the player holds by then. */
    public static final Trigger<ProjectileHitEvent> PROJECTILE_HIT = new Trigger<>("projectile-hit");

    /** The player uses the item, on a block or on the air. */
    public static final Trigger<PlayerInteractEvent> INTERACT = new Trigger<>("interact");

    private final String name;

    /** A trigger of your own, for {@link Enchantments#fire}. It is equal only to itself; the name is for logs. */
    public Trigger(String name) {
        this.name = name;
    }

    @Override
    public String toString() {
        return name;
    }
}
