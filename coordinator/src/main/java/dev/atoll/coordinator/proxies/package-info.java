/** The proxies that are connected: whose session each holds, and the routes that they are sent. */
@NullMarked
package dev.atoll.coordinator.proxies;

import org.jspecify.annotations.NullMarked;
