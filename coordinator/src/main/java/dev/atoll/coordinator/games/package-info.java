/** The games that an operator has defined, and the YAML in which they are written. */
@NullMarked
package dev.atoll.coordinator.games;

import org.jspecify.annotations.NullMarked;
