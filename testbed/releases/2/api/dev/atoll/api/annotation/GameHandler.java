package dev.atoll.api.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Makes a {@link dev.atoll.api.match.Game} the rules of a game. An instance is made for each match. The class has one
 * constructor, which may take the {@link dev.atoll.api.match.Match}, the plugin and an {@link dev.atoll.api.Atoll}.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
public @interface GameHandler {
    /** The name in its game file. */
    String value();
}
