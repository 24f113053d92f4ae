/** The adapter for Nukkit-MOT. It compiles against declarations, and the linkage check holds it to the real engine. */
@NullMarked
package dev.atoll.shard.mot;

import org.jspecify.annotations.NullMarked;
