/** Who leads. A coordinator serves for a term, and everything that it held in memory ends with that term. */
@NullMarked
package dev.atoll.coordinator.election;

import org.jspecify.annotations.NullMarked;
