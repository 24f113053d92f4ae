package dev.atoll.api.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Makes a method the behaviour of an enchantment. It takes the trigger's event and an
 * {@link dev.atoll.api.enchantment.Activation}. For {@code HOLD} and {@code EQUIP} it takes the activation and a
 * {@code boolean}: true when the enchantment becomes active, and false when it stops.
 *
 * <p>On a shard whose revision lacks the enchantment, the method is left out with a warning.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.METHOD)
public @interface EnchantmentHandler {
    /** Its identifier, such as {@code spleef:shatter}. */
    String enchantment();

    On on();

    /** The constants of {@link dev.atoll.api.enchantment.Trigger}, and then those of {@code LastingTrigger}. */
    enum On {
        MINE,
        ATTACK,
        HURT,
        SHOOT,
        PROJECTILE_HIT,
        INTERACT,
        HOLD,
        EQUIP
    }
}
