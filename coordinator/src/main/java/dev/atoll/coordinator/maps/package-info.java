/** Turns the world or structure that an operator points at into a template package. */
@NullMarked
package dev.atoll.coordinator.maps;

import org.jspecify.annotations.NullMarked;
