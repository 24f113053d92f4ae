/**
 * Orders the changes to what is stored. The loop runs one task at a time, but a change spans several while Redis
 * answers.
 */
@NullMarked
package dev.atoll.coordinator.turns;

import org.jspecify.annotations.NullMarked;
