/**
 * Comparisons on real game servers, with bots for players.
 * The baselines are a server process for each match, and arenas loaded on the game thread.
 */
@NullMarked
package dev.atoll.testbed.bench.real;

import org.jspecify.annotations.NullMarked;
