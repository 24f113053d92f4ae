/** The digest that PowerNukkitX signs the packets of an encrypted session with. */
@NullMarked
package com.nukkitx.natives.sha256;

import org.jspecify.annotations.NullMarked;
