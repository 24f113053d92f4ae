/** The worlds that Atoll places on this shard. Only a folder that carries Atoll's marker is ever deleted. */
@NullMarked
package dev.atoll.shard.worlds;

import org.jspecify.annotations.NullMarked;
