/** The process that starts a local network, says when players can join, restarts what exits, and stops it all. */
@NullMarked
package dev.atoll.coordinator.local.supervisor;

import org.jspecify.annotations.NullMarked;
