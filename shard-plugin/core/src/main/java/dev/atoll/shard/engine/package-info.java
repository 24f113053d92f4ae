/**
 * The game thread, and what the two engines do differently. An adapter implements these interfaces; it translates and
 * decides nothing.
 */
@NullMarked
package dev.atoll.shard.engine;

import org.jspecify.annotations.NullMarked;
