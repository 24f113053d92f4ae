package dev.atoll.api.network;

import dev.atoll.api.Result;
import java.util.List;
import java.util.concurrent.CompletableFuture;

/**
 * A score for each player's name, online or not, stored for the whole network. Additions from any number of shards all
 * count, each once, whatever is retried or fails over. Calls have a deadline of 60 s, and wait for a coordinator that
 * is away.
 */
public interface Leaderboard {
    /**
     * Completes with the new score once it is stored. {@code REFUSED} if that would be beyond 10<sup>15</sup> either
     * side of zero.
     *
     * @param amount may be negative
     */
    CompletableFuture<Result<Long>> add(String player, long amount);

    /**
     * The same, but safe for you to repeat, as after a time-out: for an hour, another addition to this player's score
     * with this key changes nothing, and completes with the score as it then is.
     *
     * @param key names what is rewarded, such as the id of a match; 1 to 256 characters
     */
    CompletableFuture<Result<Long>> add(String player, long amount, String key);

    /** Zero for a player who has none. */
    CompletableFuture<Result<Long>> score(String player);

    /**
     * The highest scores first, and equal ones by name.
     *
     * @param count from 1 to 100
     */
    CompletableFuture<Result<List<Entry>>> top(int count);

    /**
     * A place on the board.
     *
     * @param player spelled as in their latest addition
     * @param score the sum of their additions
     */
    record Entry(String player, long score) {}
}
