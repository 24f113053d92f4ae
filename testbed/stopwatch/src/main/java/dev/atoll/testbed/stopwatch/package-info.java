/**
 * The benchmark's plugin. It times ticks, and Atoll's part of them, from outside Atoll.
 * It also loads arenas as a single-server minigame plugin does, as a baseline.
 */
@NullMarked
package dev.atoll.testbed.stopwatch;

import org.jspecify.annotations.NullMarked;
