/**
 * The network beyond this shard: what is on it, moving players, routing commands, messages and scores. The records
 * here are snapshots, and do not change.
 */
@NullMarked
package dev.atoll.api.network;

import org.jspecify.annotations.NullMarked;
