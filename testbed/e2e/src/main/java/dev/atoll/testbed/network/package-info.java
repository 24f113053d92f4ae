/**
 * Starts a whole network through the real CLI,
 * and operates it as its operator would.
 */
@NullMarked
package dev.atoll.testbed.network;

import org.jspecify.annotations.NullMarked;
