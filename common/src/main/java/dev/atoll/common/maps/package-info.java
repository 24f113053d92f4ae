/** Worlds and structures as files, the template package that carries them, and the guards on paths and sizes. */
@NullMarked
package dev.atoll.common.maps;

import org.jspecify.annotations.NullMarked;
