/** Where each player is, and moving them: within a shard, through a proxy, or by Bedrock's own transfer. */
@NullMarked
package dev.atoll.coordinator.players;

import org.jspecify.annotations.NullMarked;
