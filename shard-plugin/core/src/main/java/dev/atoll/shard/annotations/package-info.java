/**
 * Registers a plugin's annotated listeners, commands, games and enchantments, from the index that the annotation
 * processor put in its jar.
 */
@NullMarked
package dev.atoll.shard.annotations;

import org.jspecify.annotations.NullMarked;
