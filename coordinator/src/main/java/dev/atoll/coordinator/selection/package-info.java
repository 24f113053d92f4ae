/** Answers names and selectors, from an index of the network and the live state of the searched world. */
@NullMarked
package dev.atoll.coordinator.selection;

import org.jspecify.annotations.NullMarked;
