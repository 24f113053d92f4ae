/**
 * Comparisons of a real coordinator and Redis with a bare relay and with pub/sub.
 * The shards are simulated: they have no engine, and speak the real protocol over real sockets.
 */
@NullMarked
package dev.atoll.testbed.bench.simulated;

import org.jspecify.annotations.NullMarked;
