/** A match from its warm world to that world's removal: seats, spectators, time limits and the way back to a lobby. */
@NullMarked
package dev.atoll.coordinator.matches;

import org.jspecify.annotations.NullMarked;
