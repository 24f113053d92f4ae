package dev.atoll.api.match;

import cn.nukkit.level.Level;
import dev.atoll.api.Result;
import dev.atoll.api.network.NetworkMatch;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;

/** The rules of games on this shard, and matches anywhere. Games themselves are defined with {@code atoll game}. */
public interface Matches {
    /**
     * Gives a game its rules. The factory is called for each new match of it on this shard, when the world is ready and
     * before the players are moved. {@link dev.atoll.api.annotation.GameHandler} does the same.
     *
     * @param game the name in its game file, in any letter case
     * @throws IllegalStateException if the game already has rules on this shard, or the plugin is disabled
     */
    void register(String game, Function<Match, Game> factory);

    /** The match that is played in a level of this shard, unless it has ended. */
    Optional<Match> in(Level level);

    /**
     * Makes a match for just these players, with no queue or countdown, on whichever shard suits. They leave any queue
     * that they are in. It completes, within 3 minutes, once the world is ready and they are on their way.
     *
     * <p>{@code NOT_FOUND} for an unknown game or a player who is offline. {@code REFUSED} if they are too few or too
     * many, if one is dead or in a match, or if no shard has room.
     */
    CompletableFuture<Result<NetworkMatch>> create(String game, List<String> players);

    /**
     * Ends a match on any shard. It completes, within 3 minutes and with the match as it last was, once everyone is in
     * a lobby and the world is gone.
     */
    CompletableFuture<Result<NetworkMatch>> end(String match);
}
