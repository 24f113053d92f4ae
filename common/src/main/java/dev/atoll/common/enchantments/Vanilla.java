package dev.atoll.common.enchantments;

import java.util.List;

/** The names that the game's commands use. They are listed in the order of their numbers, which all engines share. */
public final class Vanilla {
    public static final String NAMESPACE = "minecraft:";

    /** Numbered from 0. */
    public static final List<String> ENCHANTMENTS = words("""
            protection fire_protection feather_falling blast_protection projectile_protection thorns respiration
            depth_strider aqua_affinity sharpness smite bane_of_arthropods knockback fire_aspect looting efficiency
            silk_touch unbreaking fortune power punch flame infinity luck_of_the_sea lure frost_walker mending binding
            vanishing impaling riptide loyalty channeling multishot piercing quick_charge soul_speed swift_sneak
            wind_burst density breach lunge""");

    /** Numbered from 1. */
    public static final List<String> EFFECTS = words("""
            speed slowness haste mining_fatigue strength instant_health instant_damage jump_boost nausea regeneration
            resistance fire_resistance water_breathing invisibility blindness night_vision hunger weakness poison
            wither health_boost absorption saturation levitation fatal_poison conduit_power slow_falling bad_omen
            village_hero darkness""");

    private Vanilla() {}

    /** The identifier of the enchantment that items store under this number. */
    public static String enchantment(int number) {
        return NAMESPACE + (number >= 0 && number < ENCHANTMENTS.size() ? ENCHANTMENTS.get(number) : number);
    }

    public static int effectNumber(String name) {
        return EFFECTS.indexOf(name) + 1;
    }

    private static List<String> words(String text) {
        return List.of(text.split("\\s+"));
    }
}
