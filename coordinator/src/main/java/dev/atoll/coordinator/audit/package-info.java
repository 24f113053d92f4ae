/** The bounded record of routed commands. */
@NullMarked
package dev.atoll.coordinator.audit;

import org.jspecify.annotations.NullMarked;
