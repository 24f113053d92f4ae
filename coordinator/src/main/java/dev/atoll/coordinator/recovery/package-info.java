/** Puts players right after a fault: ends double logins, and has proxies rescue players from lost shards. */
@NullMarked
package dev.atoll.coordinator.recovery;

import org.jspecify.annotations.NullMarked;
