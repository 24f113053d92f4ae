/** The entry point that the engines load. It picks the adapter and starts the shard. */
@NullMarked
package dev.atoll.shard.plugin;

import org.jspecify.annotations.NullMarked;
