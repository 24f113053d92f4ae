/**
 * The commands that start and stop a network on this machine. {@code up} hands the work to a supervisor, which is a
 * process of its own.
 */
@NullMarked
package dev.atoll.coordinator.local;

import org.jspecify.annotations.NullMarked;
