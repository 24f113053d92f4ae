/** Writes the files of a local network, and changes settings in them without losing what the operator wrote. */
@NullMarked
package dev.atoll.coordinator.local.files;

import org.jspecify.annotations.NullMarked;
