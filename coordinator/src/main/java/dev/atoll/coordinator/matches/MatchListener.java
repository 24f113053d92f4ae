package dev.atoll.coordinator.matches;

import dev.atoll.v1.Match;

/** Told of a change once {@link Matches} shows it. A new leader does not repeat what the last one told. */
public interface MatchListener {
    /** It is stored, and its players are about to be moved. */
    default void opened(Match match) {}

    /** Every player who kept a seat is in the world. */
    default void started(Match match) {}

    /** A player has given up a seat in a running match, by whatever means. */
    default void playerLeft(Match match, String player) {}

    /** Told before anyone is moved out. A match that was called off ends without having started. */
    default void ended(Match match) {}
}
