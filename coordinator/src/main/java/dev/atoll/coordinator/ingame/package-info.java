/** The frame for commands that are typed in the game: their definitions, their permissions, and one invocation. */
@NullMarked
package dev.atoll.coordinator.ingame;

import org.jspecify.annotations.NullMarked;
