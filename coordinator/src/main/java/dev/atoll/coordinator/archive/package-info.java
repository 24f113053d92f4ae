/** A folder or a zip, as people make them, seen as one read-only tree of files. */
@NullMarked
package dev.atoll.coordinator.archive;

import org.jspecify.annotations.NullMarked;
