/** Everything that the coordinator says to players, and the file in which an operator rewords it. */
@NullMarked
package dev.atoll.coordinator.messages;

import org.jspecify.annotations.NullMarked;
