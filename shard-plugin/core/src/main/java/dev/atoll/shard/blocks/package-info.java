/** An add-on's blocks as both engines run them: how each state behaves, and which one a placed block gets. */
@NullMarked
package dev.atoll.shard.blocks;

import org.jspecify.annotations.NullMarked;
