/** Backups: a consistent copy of the stored state taken while the leader writes, its file, and putting one back. */
@NullMarked
package dev.atoll.coordinator.backup;

import org.jspecify.annotations.NullMarked;
