/**
 * Keeps the shards on one registry: says what differs where, restarts them in turn onto the newest revision, and
 * follows the players who must log in again on the way.
 */
@NullMarked
package dev.atoll.coordinator.rollout;

import org.jspecify.annotations.NullMarked;
