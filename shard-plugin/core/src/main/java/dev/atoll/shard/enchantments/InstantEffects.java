package dev.atoll.shard.enchantments;

import cn.nukkit.Player;
import cn.nukkit.entity.Entity;
import cn.nukkit.event.entity.EntityDamageEvent;
import java.util.Set;

/** The effects that act once. The engines carry these out in their potions, and do nothing for the effect alone. */
final class InstantEffects {
    private static final Set<String> NAMES = Set.of("instant_health", "instant_damage", "saturation");

    private InstantEffects() {}

    static boolean isInstant(String effect) {
        return NAMES.contains(effect);
    }

    static void apply(String effect, int amplifier, Entity entity) {
        if (entity.isClosed() || !entity.isAlive()) {
            return;
        }
        float doubled = Math.scalb(1f, Math.min(amplifier, 20));
        switch (effect) {
            case "instant_health" -> entity.heal(4 * doubled);
            case "instant_damage" ->
                entity.attack(new EntityDamageEvent(entity, EntityDamageEvent.DamageCause.MAGIC, 6 * doubled));
            default -> {
                if (entity instanceof Player player) {
                    player.getFoodData().addFoodLevel(amplifier + 1, 2f * (amplifier + 1));
                }
            }
        }
    }
}
