/** Stands in for a library that PowerNukkitX links against and Maven Central lacks. */
@NullMarked
package com.nukkitx.natives;

import org.jspecify.annotations.NullMarked;
