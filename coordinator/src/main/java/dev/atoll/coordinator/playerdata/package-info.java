/**
 * The record of each player's inventories, tags and scores: which shard owns it, what that shard saves, and the history
 * that an operator can restore from.
 */
@NullMarked
package dev.atoll.coordinator.playerdata;

import org.jspecify.annotations.NullMarked;
