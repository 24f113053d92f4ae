/**
 * Puts a player's stored inventory, tags and scores on them and reads them back, keeps them from acting until those
 * have arrived, and lends them a clean inventory for a match.
 */
@NullMarked
package dev.atoll.shard.playerdata;

import org.jspecify.annotations.NullMarked;
