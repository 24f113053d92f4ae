/**
 * The benchmark: Atoll and what people use instead, side by side in one run.
 * This package holds the command, and the one comparison that needs no server.
 */
@NullMarked
package dev.atoll.testbed.bench;

import org.jspecify.annotations.NullMarked;
