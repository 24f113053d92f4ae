/** Who waits for which game, and the countdown that turns a queue into a match. */
@NullMarked
package dev.atoll.coordinator.queues;

import org.jspecify.annotations.NullMarked;
