/** Custom enchantments on a shard: how items store them, how they combine, and when they act. */
@NullMarked
package dev.atoll.shard.enchantments;

import org.jspecify.annotations.NullMarked;
