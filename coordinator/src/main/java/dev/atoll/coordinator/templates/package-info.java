/** Named, versioned maps that worlds are made from, and which shards have them in their caches. */
@NullMarked
package dev.atoll.coordinator.templates;

import org.jspecify.annotations.NullMarked;
