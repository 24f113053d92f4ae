/**
 * Atoll for plugins: start at {@link dev.atoll.api.Atoll}. Nothing in the API takes or returns null. Its interfaces may
 * gain methods, so implement only those that say that they are yours to implement.
 */
@NullMarked
package dev.atoll.api;

import org.jspecify.annotations.NullMarked;
