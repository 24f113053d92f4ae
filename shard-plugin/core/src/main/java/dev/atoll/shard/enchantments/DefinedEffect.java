package dev.atoll.shard.enchantments;

import cn.nukkit.entity.Entity;
import cn.nukkit.entity.EntityLiving;
import cn.nukkit.event.block.BlockBreakEvent;
import cn.nukkit.event.entity.EntityDamageByEntityEvent;
import cn.nukkit.event.entity.EntityDamageEvent;
import cn.nukkit.event.entity.EntityDamageEvent.DamageModifier;
import cn.nukkit.inventory.FurnaceRecipe;
import cn.nukkit.item.Item;
import cn.nukkit.potion.Effect;
import dev.atoll.api.enchantment.Activation;
import dev.atoll.api.enchantment.Behaviour;
import dev.atoll.api.enchantment.CustomEnchantment;
import dev.atoll.api.enchantment.Enchantments;
import dev.atoll.api.enchantment.LastingTrigger;
import dev.atoll.api.enchantment.Trigger;
import dev.atoll.common.enchantments.Vanilla;
import dev.atoll.shard.engine.Host;
import dev.atoll.v1.EnchantmentEffect;
import dev.atoll.v1.EnchantmentTrigger;
import dev.atoll.v1.GivePotionEffect;
import java.util.List;
import java.util.concurrent.ThreadLocalRandom;

/** Turns one effect that a definition lists into a behaviour, as a plugin would add it. */
record DefinedEffect(
        Host host, Enchantments api, LastingPotions potions, CustomEnchantment enchantment, EnchantmentEffect effect) {
    private static final List<DamageModifier> REDUCTIONS =
            List.of(DamageModifier.ARMOR, DamageModifier.ARMOR_ENCHANTMENTS, DamageModifier.RESISTANCE);

    void install() {
        switch (effect.getActionCase()) {
            case POTION -> installPotion();
            case BONUS_DAMAGE ->
                on(
                        blow(),
                        (event, used) -> addDamage(
                                event, at(used, effect.getBonusDamage().getAmountList())));
            case AUTO_SMELT ->
                on(
                        Trigger.MINE,
                        (event, used) ->
                                smelt(event, at(used, effect.getAutoSmelt().getExperienceList())));
            case ACTION_NOT_SET -> tooNew();
        }
    }

    private void installPotion() {
        if (effect.getPotion().getOnOther()) {
            if (effect.getTrigger() == EnchantmentTrigger.ENCHANTMENT_TRIGGER_HURT) {
                on(Trigger.HURT, (event, used) -> {
                    if (event instanceof EntityDamageByEntityEvent blow) {
                        give(blow.getDamager(), used);
                    }
                });
            } else {
                on(blow(), (event, used) -> give(event.getEntity(), used));
            }
            return;
        }
        switch (effect.getTrigger()) {
            case ENCHANTMENT_TRIGGER_MINE -> giveOwner(Trigger.MINE);
            case ENCHANTMENT_TRIGGER_ATTACK -> giveOwner(Trigger.ATTACK);
            case ENCHANTMENT_TRIGGER_HURT -> giveOwner(Trigger.HURT);
            case ENCHANTMENT_TRIGGER_SHOOT -> giveOwner(Trigger.SHOOT);
            case ENCHANTMENT_TRIGGER_PROJECTILE_HIT -> giveOwner(Trigger.PROJECTILE_HIT);
            case ENCHANTMENT_TRIGGER_INTERACT -> giveOwner(Trigger.INTERACT);
            case ENCHANTMENT_TRIGGER_HOLD -> giveDuring(LastingTrigger.HOLD);
            case ENCHANTMENT_TRIGGER_EQUIP -> giveDuring(LastingTrigger.EQUIP);
            case ENCHANTMENT_TRIGGER_UNSPECIFIED, UNRECOGNIZED -> tooNew();
        }
    }

    private void tooNew() {
        host.log().warn(enchantment.identifier() + " has an effect that needs a newer Atoll plugin; it is skipped");
    }

    private Trigger<EntityDamageByEntityEvent> blow() {
        return effect.getTrigger() == EnchantmentTrigger.ENCHANTMENT_TRIGGER_ATTACK
                ? Trigger.ATTACK
                : GameTriggers.PROJECTILE_DAMAGE;
    }

    private <E> void on(Trigger<E> trigger, Behaviour<E> behaviour) {
        api.on(host.plugin(), enchantment, trigger, (event, used) -> {
            if (ThreadLocalRandom.current().nextDouble(100) < at(used, effect.getChancePercentList())) {
                behaviour.run(event, used);
            }
        });
    }

    private <E> void giveOwner(Trigger<E> trigger) {
        on(trigger, (event, used) -> give(used.player(), used));
    }

    private void giveDuring(LastingTrigger trigger) {
        int number = Vanilla.effectNumber(effect.getPotion().getEffect());
        api.during(
                host.plugin(),
                enchantment,
                trigger,
                used -> potions.grant(used.player(), number, amplifier(used)),
                used -> potions.revoke(used.player(), number, amplifier(used)));
    }

    private void give(Entity entity, Activation used) {
        GivePotionEffect potion = effect.getPotion();
        if (!(entity instanceof EntityLiving)) {
            return;
        }
        int amplifier = amplifier(used);
        if (InstantEffects.isInstant(potion.getEffect())) {
            // Not inside the event: damage there would make the victim immune to the blow that caused it.
            host.loop().execute(() -> InstantEffects.apply(potion.getEffect(), amplifier, entity));
        } else {
            entity.addEffect(Effect.getEffect(Vanilla.effectNumber(potion.getEffect()))
                    .setAmplifier(amplifier)
                    .setDuration(at(used, potion.getTicksList())));
        }
    }

    private int amplifier(Activation used) {
        return at(used, effect.getPotion().getStrengthList()) - 1;
    }

    /** The engine has worked out armour and absorption before it fires the event, so they are worked out again. */
    private static void addDamage(EntityDamageEvent event, double amount) {
        float absorbed = event.getDamage(DamageModifier.ABSORPTION);
        double unreduced = event.getFinalDamage()
                - absorbed
                - REDUCTIONS.stream().mapToDouble(event::getDamage).sum();
        event.setDamage((float) (event.getDamage() + amount));
        for (DamageModifier reduction : REDUCTIONS) {
            if (unreduced > 0 && event.isApplicable(reduction)) {
                event.setDamage((float) (event.getDamage(reduction) * (unreduced + amount) / unreduced), reduction);
            }
        }
        if (event.isApplicable(DamageModifier.ABSORPTION)) {
            float dealt = event.getFinalDamage() - absorbed;
            event.setDamage(-Math.min(event.getEntity().getAbsorption(), dealt), DamageModifier.ABSORPTION);
        }
    }

    private void smelt(BlockBreakEvent event, int experience) {
        Item[] drops = event.getDrops().clone();
        boolean smelted = false;
        for (int i = 0; i < drops.length; i++) {
            FurnaceRecipe recipe = drops[i].isNull()
                    ? null
                    : host.server().getCraftingManager().matchFurnaceRecipe(drops[i]);
            if (recipe != null) {
                Item product = recipe.getResult().clone();
                product.setCount(product.getCount() * drops[i].getCount());
                drops[i] = product;
                smelted = true;
            }
        }
        if (smelted) {
            event.setDrops(drops);
            event.setDropExp(event.getDropExp() + experience);
        }
    }

    private static <T> T at(Activation used, List<T> byLevel) {
        return byLevel.get(used.level() - 1);
    }
}
