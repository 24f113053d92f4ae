/** The custom blocks, items and enchantments that this shard really holds. */
@NullMarked
package dev.atoll.shard.registry;

import org.jspecify.annotations.NullMarked;
