/** {@code atoll top}: the network on one screen, live. */
@NullMarked
package dev.atoll.coordinator.cli.top;

import org.jspecify.annotations.NullMarked;
