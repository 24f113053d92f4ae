/** Minecraft's NBT as immutable values, read within limits and written in either byte order. */
@NullMarked
package dev.atoll.common.nbt;

import org.jspecify.annotations.NullMarked;
