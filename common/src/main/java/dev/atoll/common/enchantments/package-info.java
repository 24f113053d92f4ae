/** What the coordinator and the shards must agree on about the game's own enchantments and potion effects. */
@NullMarked
package dev.atoll.common.enchantments;

import org.jspecify.annotations.NullMarked;
