/** Hands out the keys with which proxies vouch for logins, and decides when shards can begin to insist on it. */
@NullMarked
package dev.atoll.coordinator.logins;

import org.jspecify.annotations.NullMarked;
