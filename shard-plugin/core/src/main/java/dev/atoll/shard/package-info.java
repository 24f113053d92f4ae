/** A shard: its settings, its link to the coordinator, and the one place where its concerns are wired together. */
@NullMarked
package dev.atoll.shard;

import org.jspecify.annotations.NullMarked;
