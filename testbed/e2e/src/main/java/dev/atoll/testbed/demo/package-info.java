/**
 * The tour that {@code ./atoll demo} gives:
 * a network, a few bots, and what each of them received.
 */
@NullMarked
package dev.atoll.testbed.demo;

import org.jspecify.annotations.NullMarked;
