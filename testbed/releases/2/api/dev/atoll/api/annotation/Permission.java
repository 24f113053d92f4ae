package dev.atoll.api.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Declares a permission, within {@link AtollPlugin#permissions}. */
@Documented
@Retention(RetentionPolicy.SOURCE)
@Target({})
public @interface Permission {
    String name();

    String description() default "";

    Holders holders() default Holders.OPERATORS;

    /** Who has a permission unless a permissions plugin says otherwise. */
    enum Holders {
        EVERYONE,
        OPERATORS,
        NOBODY
    }
}
