/** Ticking areas that really stay loaded and tick, within the shard's budget. The engines' own do not. */
@NullMarked
package dev.atoll.shard.ticking;

import org.jspecify.annotations.NullMarked;
