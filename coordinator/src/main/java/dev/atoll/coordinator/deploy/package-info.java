/** {@code atoll deploy}: builds the images, starts them under Compose, and makes the secrets for Kubernetes. */
@NullMarked
package dev.atoll.coordinator.deploy;

import org.jspecify.annotations.NullMarked;
