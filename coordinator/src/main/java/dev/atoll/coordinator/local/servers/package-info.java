/** Prepares each kind of server: where its program comes from, its folder, its settings and its command line. */
@NullMarked
package dev.atoll.coordinator.local.servers;

import org.jspecify.annotations.NullMarked;
