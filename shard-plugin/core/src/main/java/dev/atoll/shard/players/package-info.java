/** Puts players where the coordinator wants them, and shows them its text. */
@NullMarked
package dev.atoll.shard.players;

import org.jspecify.annotations.NullMarked;
