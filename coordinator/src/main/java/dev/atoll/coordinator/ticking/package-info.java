/** Ticking areas on any shard's world, for the CLI and in the game. The shard keeps them, and enforces its budget. */
@NullMarked
package dev.atoll.coordinator.ticking;

import org.jspecify.annotations.NullMarked;
