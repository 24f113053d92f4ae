/** Runs a command on the shards that hold its targets, and gathers what they answer. */
@NullMarked
package dev.atoll.coordinator.commands;

import org.jspecify.annotations.NullMarked;
