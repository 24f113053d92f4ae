package dev.atoll.coordinator.commands;

import dev.atoll.common.Names;
import dev.atoll.common.commands.CommandLine;
import dev.atoll.v1.Authority;
import dev.atoll.v1.Origin;
import dev.atoll.v1.Reach;
import dev.atoll.v1.ShardGroup;
import java.util.Optional;

/**
 * A command that someone has asked to have routed.
 *
 * @param line as {@link CommandLine#bare} leaves it
 * @param shard where the sender is; empty for the CLI as the console
 * @param typed whether it was typed as an ordinary command
 * @param group the shards that it is limited to, or is to run on if it has no target
 */
record Order(String line, Origin origin, Authority sender, String shard, boolean typed, Optional<ShardGroup> group) {
    static final Authority CONSOLE = Authority.newBuilder()
            .setName("CONSOLE")
            .setConsole(true)
            .setOperator(true)
            .setReach(Reach.REACH_ANYWHERE)
            .build();

    /** A player whose permissions are yet to be asked for. */
    static Authority player(String name) {
        return Authority.newBuilder().setName(name).setPlayer(true).build();
    }

    Order as(Authority described, String where) {
        return new Order(line, origin, described, where, typed, group);
    }

    /** Tells senders apart. A player is the same one on any shard. */
    String senderKey() {
        return origin.getNumber() + "/" + (sender.getPlayer() ? "" : shard) + "/" + Names.key(sender.getName());
    }

    boolean reaches(Reach needed) {
        return sender.getReachValue() >= needed.getNumber();
    }
}
