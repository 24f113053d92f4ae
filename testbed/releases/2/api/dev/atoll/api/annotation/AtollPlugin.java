package dev.atoll.api.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Marks the main class, and has {@code plugin.yml} written for it. Leave it out to write that file yourself. */
@Documented
@Retention(RetentionPolicy.SOURCE)
@Target(ElementType.TYPE)
public @interface AtollPlugin {
    /** Letters, digits, {@code _}, {@code .} and {@code -}. */
    String name();

    String version();

    String description() default "";

    String[] authors() default {};

    Load load() default Load.POSTWORLD;

    /** The plugins that it needs besides Atoll. */
    String[] depend() default {};

    /** The plugins that are loaded before it, if they are there. */
    String[] softDepend() default {};

    /** The plugins that are loaded after it. */
    String[] loadBefore() default {};

    Permission[] permissions() default {};

    /** When the engine enables a plugin. */
    enum Load {
        /** Before any world is loaded. */
        STARTUP,
        POSTWORLD
    }
}
