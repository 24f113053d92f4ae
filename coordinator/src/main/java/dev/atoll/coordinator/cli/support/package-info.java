/** What every command needs: its surroundings, a way to print, and a way to reach the coordinator. */
@NullMarked
package dev.atoll.coordinator.cli.support;

import org.jspecify.annotations.NullMarked;
