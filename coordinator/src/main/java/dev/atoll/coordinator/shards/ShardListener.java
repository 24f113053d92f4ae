package dev.atoll.coordinator.shards;

import dev.atoll.v1.ShardDelta;
import dev.atoll.v1.ShardSnapshot;

/** Told of a change once {@link Shards} shows it, in the order in which listeners were added. */
public interface ShardListener {
    default void connected(LiveShard shard, ShardSnapshot snapshot) {}

    default void reported(LiveShard shard, ShardDelta delta) {}

    /** Between ready, draining and unresponsive. */
    default void statusChanged(LiveShard shard) {}

    /** The link dropped. The shard may well be running still, and back in a moment. */
    default void disconnected(LiveShard shard) {}
}
