/** Joins games, parties, queues, matches and draining, and offers them to players and operators. */
@NullMarked
package dev.atoll.coordinator.matchmaking;

import org.jspecify.annotations.NullMarked;
