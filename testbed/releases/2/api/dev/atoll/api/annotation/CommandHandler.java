package dev.atoll.api.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Makes a method a command. It takes a {@code CommandSender}, or a {@code Player} if only players may use it, and then
 * perhaps the arguments as a {@code String[]}. It returns nothing, or a {@code boolean}: false shows the usage.
 *
 * <p>If a hand-written {@code plugin.yml} declares the command, what it says there counts.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.METHOD)
public @interface CommandHandler {
    /** Lower-case letters, digits, {@code _} and {@code -}, as are the aliases. */
    String name();

    String description() default "";

    String usage() default "";

    String[] aliases() default {};

    /** One of {@link AtollPlugin#permissions}. Empty: anyone may use it. */
    String permission() default "";
}
