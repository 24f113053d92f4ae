/**
 * Proves that all that a plugin jar needs from its engine is there in a real engine jar,
 * and keeps the proof as a list for builds that have no such jar.
 */
@NullMarked
package dev.atoll.testbed.linkage;

import org.jspecify.annotations.NullMarked;
