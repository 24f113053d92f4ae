/** A shard's part in running the network: it keeps to maintenance mode, and says how it is set up. */
@NullMarked
package dev.atoll.shard.operations;

import org.jspecify.annotations.NullMarked;
