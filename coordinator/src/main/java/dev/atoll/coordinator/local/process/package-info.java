/** Starts, recognises and stops the processes of a local network. Knows nothing of what they are for. */
@NullMarked
package dev.atoll.coordinator.local.process;

import org.jspecify.annotations.NullMarked;
