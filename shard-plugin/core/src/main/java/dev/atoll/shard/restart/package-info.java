/** Stops the server when a rollout asks, so that its supervisor starts it on the newest revision. */
@NullMarked
package dev.atoll.shard.restart;

import org.jspecify.annotations.NullMarked;
