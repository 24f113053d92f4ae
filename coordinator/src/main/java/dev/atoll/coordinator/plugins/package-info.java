/**
 * The coordinator's side of the API for plugins: views of the network, events, channels, matches and leaderboards. A
 * shard is sent only what its plugins have asked for.
 */
@NullMarked
package dev.atoll.coordinator.plugins;

import org.jspecify.annotations.NullMarked;
