/** The everyday commands of players and staff: finding, messaging, moving and removing players across the network. */
@NullMarked
package dev.atoll.coordinator.social;

import org.jspecify.annotations.NullMarked;
