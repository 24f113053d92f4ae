/** The one method that PowerNukkitX borrows from the Terra generator's copy of Guava. */
@NullMarked
package com.dfsek.terra.lib.google.common.collect;

import org.jspecify.annotations.NullMarked;
