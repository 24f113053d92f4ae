/**
 * Durable state in Redis, and the lease that says who may write it. Every change is one script, fenced by the leader's
 * epoch.
 */
@NullMarked
package dev.atoll.coordinator.store;

import org.jspecify.annotations.NullMarked;
