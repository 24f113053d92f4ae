/** The network's commands on this shard: registered with the engine, completed by clients, run by the coordinator. */
@NullMarked
package dev.atoll.shard.ingame;

import org.jspecify.annotations.NullMarked;
