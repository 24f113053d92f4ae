package dev.atoll.api.network;

import cn.nukkit.Player;
import cn.nukkit.command.CommandSender;
import dev.atoll.api.Result;
import java.util.List;
import java.util.concurrent.CompletableFuture;

/**
 * The whole network. A shard keeps no copy of it: each call asks the coordinator, so ask for no more than you need.
 * Names match in any letter case. Questions have a deadline of 30 s, and wait for a coordinator that is away.
 */
public interface Network {
    /** The connected shards, by name. */
    CompletableFuture<Result<List<NetworkShard>>> shards();

    /** The loaded worlds, by shard and then by name. */
    CompletableFuture<Result<List<NetworkWorld>>> worlds();

    /** The matches that have not ended, by name. */
    CompletableFuture<Result<List<NetworkMatch>>> matches();

    /** Everyone, by name. To count them, add up {@link NetworkShard#players} instead. */
    CompletableFuture<Result<List<NetworkPlayer>>> players();

    /** {@code NOT_FOUND} if the player is not online. */
    CompletableFuture<Result<NetworkPlayer>> player(String name);

    /**
     * The players that a selector such as {@code @a[tag=red]} picks for the console, in its order; perhaps none.
     * {@code BAD_INPUT} if it does not parse.
     */
    CompletableFuture<Result<List<NetworkPlayer>>> select(String selector);

    /** The same from where a player stands, whatever their permissions. */
    CompletableFuture<Result<List<NetworkPlayer>>> select(String selector, Player from);

    /**
     * Moves a player, from any shard, and completes once they stand in the world: within 3 minutes. If it fails they
     * stay where they were, and it is for the caller to tell them.
     *
     * @param world a world, {@code shard/world}, or a shard for its default world
     */
    CompletableFuture<Result<NetworkPlayer>> send(String player, String world);

    /** Moves a player as {@link #send} does, to the lobby that {@code /hub} would choose. */
    CompletableFuture<Result<NetworkPlayer>> sendToLobby(String player);

    /**
     * Runs a command on the shards that hold its targets, with the sender's name and permissions, within 80 s. The
     * sender is told nothing. The result is {@code Ok} once shards were asked: see each one's outcome.
     *
     * @param command as typed, with or without the slash. It may start with {@code net all}, {@code net shard NAME} or
     *     {@code net label KEY=VALUE}
     */
    CompletableFuture<Result<List<CommandOutput>>> route(CommandSender sender, String command);
}
