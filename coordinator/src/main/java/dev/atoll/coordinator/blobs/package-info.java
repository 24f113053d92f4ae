/** Large files in Redis, by hash and in compressed chunks. They are kept for as long as some concern uses them. */
@NullMarked
package dev.atoll.coordinator.blobs;

import org.jspecify.annotations.NullMarked;
