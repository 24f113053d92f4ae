/** Where PowerNukkitX looks for its SHA-256, answered here from the JDK. */
@NullMarked
package com.nukkitx.natives.util;

import org.jspecify.annotations.NullMarked;
