package dev.atoll.coordinator.enchantments;

import static dev.atoll.v1.EnchantmentTrigger.ENCHANTMENT_TRIGGER_ATTACK;
import static dev.atoll.v1.EnchantmentTrigger.ENCHANTMENT_TRIGGER_EQUIP;
import static dev.atoll.v1.EnchantmentTrigger.ENCHANTMENT_TRIGGER_HOLD;
import static dev.atoll.v1.EnchantmentTrigger.ENCHANTMENT_TRIGGER_HURT;
import static dev.atoll.v1.EnchantmentTrigger.ENCHANTMENT_TRIGGER_MINE;
import static dev.atoll.v1.EnchantmentTrigger.ENCHANTMENT_TRIGGER_PROJECTILE_HIT;

import dev.atoll.common.config.Section;
import dev.atoll.common.config.Value;
import dev.atoll.common.enchantments.Vanilla;
import dev.atoll.v1.AutoSmelt;
import dev.atoll.v1.BonusDamage;
import dev.atoll.v1.EnchantmentEffect;
import dev.atoll.v1.EnchantmentTrigger;
import dev.atoll.v1.GivePotionEffect;
import java.math.BigDecimal;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Reads one effect, and works out each of its numbers for every level. */
final class EffectReader {
    private static final int TICKS_PER_SECOND = 20;
    private static final Set<EnchantmentTrigger> LASTING = Set.of(ENCHANTMENT_TRIGGER_HOLD, ENCHANTMENT_TRIGGER_EQUIP);
    private static final Set<EnchantmentTrigger> WITH_OTHER =
            Set.of(ENCHANTMENT_TRIGGER_ATTACK, ENCHANTMENT_TRIGGER_HURT, ENCHANTMENT_TRIGGER_PROJECTILE_HIT);
    private static final Set<String> INSTANT = Set.of("instant_health", "instant_damage", "saturation");

    private final Section section;
    private final int levels;

    EffectReader(Section section, int levels) {
        this.section = section;
        this.levels = levels;
    }

    EnchantmentEffect read() {
        EnchantmentEffect.Builder effect = EnchantmentEffect.newBuilder();
        switch (section.require("type").oneOf(List.of("potion", "bonus-damage", "auto-smelt"))) {
            case "potion" -> {
                section.only("type", "trigger", "chance", "effect", "strength", "seconds", "target");
                effect.setTrigger(trigger(section.require("trigger"))).setPotion(potion(effect.getTrigger()));
            }
            case "bonus-damage" -> {
                section.only("type", "trigger", "chance", "amount");
                effect.setTrigger(triggerAmong(List.of(ENCHANTMENT_TRIGGER_ATTACK, ENCHANTMENT_TRIGGER_PROJECTILE_HIT)))
                        .setBonusDamage(BonusDamage.newBuilder()
                                .addAllAmount(perLevel(section.require("amount"), "0", "1000")));
            }
            default -> {
                section.only("type", "trigger", "chance", "experience");
                effect.setTrigger(triggerAmong(List.of(ENCHANTMENT_TRIGGER_MINE)))
                        .setAutoSmelt(AutoSmelt.newBuilder().addAllExperience(whole("experience", 0, 1000)));
            }
        }
        return effect.addAllChancePercent(
                        section.get("chance").map(this::chance).orElse(Collections.nCopies(levels, 100.0)))
                .build();
    }

    private GivePotionEffect potion(EnchantmentTrigger trigger) {
        GivePotionEffect.Builder potion = GivePotionEffect.newBuilder()
                .setEffect(Choices.vanilla(section.require("effect"), Vanilla.EFFECTS, ""))
                .addAllStrength(whole("strength", 1, 128))
                .setOnOther(section.get("target")
                        .map(value -> value.oneOf(List.of("self", "other")).equals("other"))
                        .orElse(false));
        String name = Choices.spelling(trigger);
        if (potion.getOnOther() && !WITH_OTHER.contains(trigger)) {
            throw section.require("target").error("'" + name + "' has no other; attack, hurt and projectile-hit do");
        }
        boolean instant = INSTANT.contains(potion.getEffect());
        if (LASTING.contains(trigger)) {
            String why = "an effect on '" + name + "' is there for as long as the item is";
            refuse("seconds", why);
            refuse("chance", why);
            if (instant) {
                throw section.require("effect").error(potion.getEffect() + " acts at once, but " + why);
            }
        } else if (instant) {
            refuse("seconds", potion.getEffect() + " acts at once");
            potion.addAllTicks(Collections.nCopies(levels, 1));
        } else {
            perLevel(section.require("seconds"), "0.05", "86400")
                    .forEach(seconds -> potion.addTicks((int) Math.round(seconds * TICKS_PER_SECOND)));
        }
        return potion.build();
    }

    private void refuse(String key, String why) {
        section.get(key).ifPresent(value -> {
            throw value.error("leave this out: " + why);
        });
    }

    private static EnchantmentTrigger trigger(Value value) {
        return Choices.pick(value, Choices.of(EnchantmentTrigger.class));
    }

    /** The first one is the default. */
    private EnchantmentTrigger triggerAmong(List<EnchantmentTrigger> fitting) {
        EnchantmentTrigger trigger =
                section.get("trigger").map(EffectReader::trigger).orElse(fitting.get(0));
        if (!fitting.contains(trigger)) {
            throw section.require("trigger")
                    .error(section.require("type").text() + " works only on "
                            + fitting.stream().map(Choices::spelling).collect(Collectors.joining(" or ")));
        }
        return trigger;
    }

    private List<Double> chance(Value value) {
        return perLevel(value, "0", "100", EffectReader::percent);
    }

    /** The sign is required, because 0.5 could be meant as a half or as half a percent. */
    private static BigDecimal percent(Value value) {
        String text = value.text().strip();
        if (!text.matches("[-+]?[0-9]{1,9}(\\.[0-9]{1,9})? ?%")) {
            throw value.error("expected a percentage such as 25%, not '" + text + "'");
        }
        return new BigDecimal(text.replace("%", "").strip());
    }

    /** The least is also the default. */
    private List<Integer> whole(String key, int least, int most) {
        return section.get(key)
                .map(value -> perLevel(
                                value,
                                String.valueOf(least),
                                String.valueOf(most),
                                number -> BigDecimal.valueOf(number.integer(-most, most)))
                        .stream()
                        .map(Double::intValue)
                        .toList())
                .orElse(Collections.nCopies(levels, least));
    }

    private List<Double> perLevel(Value value, String least, String most) {
        return perLevel(value, least, most, number -> BigDecimal.valueOf(number.decimal()));
    }

    private List<Double> perLevel(Value value, String least, String most, Function<Value, BigDecimal> number) {
        List<BigDecimal> numbers;
        if (value.isSection()) {
            Section line = value.section().only("base", "per-level");
            BigDecimal base = number.apply(line.require("base"));
            BigDecimal step = number.apply(line.require("per-level"));
            numbers = IntStream.range(0, levels)
                    .mapToObj(above -> base.add(step.multiply(BigDecimal.valueOf(above))))
                    .toList();
        } else if (value.isList()) {
            numbers = value.list().stream().map(number).toList();
        } else {
            numbers = Collections.nCopies(levels, number.apply(value));
        }
        if (numbers.size() != levels) {
            throw value.error("lists " + numbers.size() + " numbers, but max-level is " + levels);
        }
        for (int level = 1; level <= levels; level++) {
            BigDecimal found = numbers.get(level - 1);
            if (found.compareTo(new BigDecimal(least)) < 0 || found.compareTo(new BigDecimal(most)) > 0) {
                throw value.error("is " + found.stripTrailingZeros().toPlainString() + " at level " + level
                        + ", but must be from " + least + " to " + most);
            }
        }
        return numbers.stream().map(BigDecimal::doubleValue).toList();
    }
}
