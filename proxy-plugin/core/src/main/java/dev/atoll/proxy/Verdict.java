package dev.atoll.proxy;

import dev.atoll.common.Address;

/** What is to become of a connection to a server that the proxy is about to make. */
sealed interface Verdict {
    record Allow() implements Verdict {}

    /** The player has logged in again in order to reach this shard, and joins it instead. */
    record Divert(String shard) implements Verdict {}

    /** The player must log in again, at this address. */
    record Reconnect(String reason, Address address) implements Verdict {}

    record Refuse(String reason) implements Verdict {}

    /** The player is already being reconnected. */
    record Leaving() implements Verdict {}
}
