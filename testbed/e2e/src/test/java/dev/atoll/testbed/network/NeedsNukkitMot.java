package dev.atoll.testbed.network;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;

/** Runs only on Nukkit-MOT, and is otherwise skipped with the reason. */
@Target({ElementType.TYPE, ElementType.METHOD})
@Retention(RetentionPolicy.RUNTIME)
@EnabledIfSystemProperty(
        named = "atoll.shardJar",
        matches = ".+",
        disabledReason = "needs Nukkit-MOT: give -Datoll.shardJar")
public @interface NeedsNukkitMot {}
