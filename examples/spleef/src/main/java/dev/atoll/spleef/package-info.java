/**
 * Spleef: dig the floor from under the others, and be the last one standing. It uses nothing but the API and the
 * engine, so it is a fair start for a game of your own.
 */
@NullMarked
package dev.atoll.spleef;

import org.jspecify.annotations.NullMarked;
