/** The adapter for PowerNukkitX. Nothing here is loaded on another engine. */
@NullMarked
package dev.atoll.shard.pnx;

import org.jspecify.annotations.NullMarked;
