/** The worlds that Atoll makes: choosing a shard, recording the choice, and keeping records and shards in agreement. */
@NullMarked
package dev.atoll.coordinator.worlds;

import org.jspecify.annotations.NullMarked;
