/** Runs the commands that are routed to this shard, and captures what they print. */
@NullMarked
package dev.atoll.shard.commands;

import org.jspecify.annotations.NullMarked;
