/**
 * The example game of a local network. A new home gets it, so that there is something to play; a home that has none
 * is left as it is.
 */
@NullMarked
package dev.atoll.coordinator.local.example;

import org.jspecify.annotations.NullMarked;
