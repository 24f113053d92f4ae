/** Sends commands to be routed, and runs routed ones for exact targets, with no more power than their senders have. */
@NullMarked
package dev.atoll.shard.commands;

import org.jspecify.annotations.NullMarked;
