/** The coordinator process: its settings, its port, and the one place where a leader's concerns are wired together. */
@NullMarked
package dev.atoll.coordinator.server;

import org.jspecify.annotations.NullMarked;
