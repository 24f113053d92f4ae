/**
 * What plugins reach through {@code Atoll.of}: requests to the network, its events, and channels. All of it belongs to
 * the game thread.
 */
@NullMarked
package dev.atoll.shard.api;

import org.jspecify.annotations.NullMarked;
