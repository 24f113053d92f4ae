/** Starts PowerNukkitX with the repairs that it needs to run from Maven Central's artifacts. */
@NullMarked
package dev.atoll.testbed.powernukkitx;

import org.jspecify.annotations.NullMarked;
