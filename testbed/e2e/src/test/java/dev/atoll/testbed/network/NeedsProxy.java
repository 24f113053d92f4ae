package dev.atoll.testbed.network;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;

/** Runs only behind WaterdogPE, and is otherwise skipped with the reason. */
@Target({ElementType.TYPE, ElementType.METHOD})
@Retention(RetentionPolicy.RUNTIME)
@EnabledIfSystemProperty(
        named = "atoll.proxyJar",
        matches = ".+",
        disabledReason = "needs WaterdogPE: give -Datoll.proxyJar")
public @interface NeedsProxy {}
