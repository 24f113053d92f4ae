/** The operator's view across concerns: the network at a glance, and each shard with what it holds. */
@NullMarked
package dev.atoll.coordinator.status;

import org.jspecify.annotations.NullMarked;
