/** The events that Atoll fires for other plugins. Listen to them as to any Nukkit event. */
@NullMarked
package dev.atoll.api.event;

import org.jspecify.annotations.NullMarked;
