/**
 * Annotations in place of {@code plugin.yml} and of registering things by hand. They need {@code atoll-processor} on
 * the compiler's processor path, which checks them and writes an index into the jar.
 *
 * <p>Right after a plugin's {@code onEnable}, Atoll makes one instance of each class in the index, and registers its
 * {@code @EventHandler}, {@link dev.atoll.api.annotation.CommandHandler} and
 * {@link dev.atoll.api.annotation.EnchantmentHandler} methods. Such a class has one constructor, which may take the
 * plugin and an {@link dev.atoll.api.Atoll}, in any order. For the main class the plugin itself is that instance.
 */
@NullMarked
package dev.atoll.api.annotation;

import org.jspecify.annotations.NullMarked;
