/**
 * A shard's side of the ownership of player data, with no engine in it: claims, saves and their journal. Also the rules
 * for adding one inventory, or one set of tags and scores, to another.
 */
@NullMarked
package dev.atoll.common.playerdata;

import org.jspecify.annotations.NullMarked;
