/** Tells the coordinator what is on this shard: a snapshot on connect, then at most one delta a tick. */
@NullMarked
package dev.atoll.shard.report;

import org.jspecify.annotations.NullMarked;
