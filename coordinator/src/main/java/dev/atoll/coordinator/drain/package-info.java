/** Empties a draining shard's lobby, and says when nothing is left on the shard. */
@NullMarked
package dev.atoll.coordinator.drain;

import org.jspecify.annotations.NullMarked;
