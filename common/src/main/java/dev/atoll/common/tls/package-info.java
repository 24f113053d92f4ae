/** TLS from PEM files that may be renewed while a process runs, always on the JDK's own provider. */
@NullMarked
package dev.atoll.common.tls;

import org.jspecify.annotations.NullMarked;
