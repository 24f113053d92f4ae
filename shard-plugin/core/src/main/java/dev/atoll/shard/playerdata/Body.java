package dev.atoll.shard.playerdata;

import cn.nukkit.Player;
import cn.nukkit.potion.Effect;
import dev.atoll.v1.Belongings;
import dev.atoll.v1.StoredEffect;
import dev.atoll.v1.Vitals;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** The belongings that are on a player in the engine. */
final class Body {
    private static final int FULL_FOOD = 20;

    private final Player player;
    private final Pockets pockets;

    Body(Player player) {
        this.player = player;
        this.pockets = new Pockets(player);
    }

    Pockets pockets() {
        return pockets;
    }

    Belongings read() {
        return condition().addAllItems(pockets.read()).build();
    }

    /** Returns everything, and leaves the player as if they had just spawned for the first time. */
    Belongings take() {
        Belongings all = condition().addAllItems(pockets.take()).build();
        reset();
        return all;
    }

    /** As {@link #take}, but for the items. */
    void reset() {
        if (player.spawned) {
            List.copyOf(player.getEffects().keySet()).forEach(player::removeEffect);
            set(Belongings.getDefaultInstance());
            pockets.show();
        }
    }

    /** For a living player from whom everything was taken. Returns the items and effects that could not be put on. */
    Belongings put(Belongings belongings) {
        Belongings.Builder left = Belongings.newBuilder().addAllItems(pockets.put(belongings.getItemsList()));
        for (StoredEffect stored : belongings.getEffectsList()) {
            effect(stored).ifPresentOrElse(player::addEffect, () -> left.addEffects(stored));
        }
        // After the effects, some of which heal.
        set(belongings);
        pockets.show();
        return left.build();
    }

    private void set(Belongings belongings) {
        Vitals vitals = belongings.hasVitals()
                ? belongings.getVitals()
                : Vitals.newBuilder()
                        .setHealth(player.getMaxHealth())
                        .setFood(FULL_FOOD)
                        .setSaturation(FULL_FOOD)
                        .build();
        player.setExperience(belongings.getExperience(), belongings.getExperienceLevel());
        if (player.isAlive()) {
            player.setAbsorption(vitals.getAbsorption());
            player.setHealth(Math.max(1, Math.min(vitals.getHealth(), player.getMaxHealth())));
            player.getFoodData().setLevel(vitals.getFood(), vitals.getSaturation());
        }
    }

    /** Someone who is dead is stored as they will be when they have respawned. */
    private Belongings.Builder condition() {
        Belongings.Builder condition = Belongings.newBuilder()
                .setExperience(player.getExperience())
                .setExperienceLevel(player.getExperienceLevel());
        if (player.isAlive()) {
            condition.setVitals(Vitals.newBuilder()
                    .setHealth(player.getHealth())
                    .setAbsorption(player.getAbsorption())
                    .setFood(player.getFoodData().getLevel())
                    .setSaturation(player.getFoodData().getFoodSaturationLevel()));
            player.getEffects().values().stream()
                    .sorted(Comparator.comparingInt(Effect::getId))
                    .forEach(effect -> condition.addEffects(StoredEffect.newBuilder()
                            .setId(effect.getId())
                            .setAmplifier(effect.getAmplifier())
                            .setTicks(effect.getDuration())
                            .setVisible(effect.isVisible())
                            .setAmbient(effect.isAmbient())));
        }
        return condition;
    }

    private static Optional<Effect> effect(StoredEffect stored) {
        try {
            return Optional.ofNullable(Effect.getEffect(stored.getId()))
                    .map(effect -> effect.setAmplifier(stored.getAmplifier())
                            .setDuration(stored.getTicks())
                            .setVisible(stored.getVisible())
                            .setAmbient(stored.getAmbient()));
        } catch (RuntimeException unknown) {
            // PowerNukkitX throws where Nukkit-MOT returns null.
            return Optional.empty();
        }
    }
}
