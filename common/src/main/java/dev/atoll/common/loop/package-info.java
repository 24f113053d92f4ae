/**
 * The thread that owns a piece of mutable state, as the code on it sees it. Logic that takes a loop needs no locks, and
 * can be run on a made-up clock.
 */
@NullMarked
package dev.atoll.common.loop;

import org.jspecify.annotations.NullMarked;
