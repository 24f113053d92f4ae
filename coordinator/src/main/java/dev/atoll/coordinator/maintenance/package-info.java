/** Maintenance mode: the stored decision to turn logins away, and getting it to the servers that take them. */
@NullMarked
package dev.atoll.coordinator.maintenance;

import org.jspecify.annotations.NullMarked;
