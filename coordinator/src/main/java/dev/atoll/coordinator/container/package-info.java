/** What runs first in each image: it turns the environment into settings, and starts, watches and stops the server. */
@NullMarked
package dev.atoll.coordinator.container;

import org.jspecify.annotations.NullMarked;
