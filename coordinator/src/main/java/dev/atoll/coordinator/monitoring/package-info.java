/** How a coordinator is watched from outside, whether or not it leads: health, metrics, and the way to an overview. */
@NullMarked
package dev.atoll.coordinator.monitoring;

import org.jspecify.annotations.NullMarked;
