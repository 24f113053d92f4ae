package dev.atoll.shard.api;

import dev.atoll.api.network.CommandOutput;
import dev.atoll.api.network.NetworkMatch;
import dev.atoll.api.network.NetworkPlayer;
import dev.atoll.api.network.NetworkShard;
import dev.atoll.api.network.NetworkWorld;
import dev.atoll.v1.MatchBrief;
import dev.atoll.v1.MatchState;
import dev.atoll.v1.PlayerBrief;
import dev.atoll.v1.ShardBrief;
import dev.atoll.v1.ShardOutput;
import dev.atoll.v1.WorldBrief;

/** The protocol's messages as the API's records. */
final class Snapshots {
    private Snapshots() {}

    static NetworkShard of(ShardBrief shard) {
        return new NetworkShard(
                shard.getName(),
                shard.getReady(),
                shard.getLobby(),
                shard.getPlayers(),
                shard.getMaxPlayers(),
                shard.getLabelsMap());
    }

    static NetworkWorld of(WorldBrief world) {
        return new NetworkWorld(world.getName(), world.getShard(), world.getGame(), world.getPlayers());
    }

    static NetworkPlayer of(PlayerBrief player) {
        return new NetworkPlayer(player.getName(), player.getShard(), player.getWorld(), player.getGame());
    }

    static NetworkMatch of(MatchBrief match) {
        return new NetworkMatch(
                match.getName(),
                match.getShard(),
                match.getGame(),
                match.getState() != MatchState.MATCH_STATE_STARTING,
                match.getPlayersList());
    }

    static CommandOutput of(ShardOutput output) {
        CommandOutput.Outcome outcome = switch (output.getOutcome()) {
            case COMMAND_OUTCOME_SUCCEEDED -> CommandOutput.Outcome.SUCCEEDED;
            case COMMAND_OUTCOME_PARTIAL -> CommandOutput.Outcome.PARTIAL;
            case COMMAND_OUTCOME_FAILED -> CommandOutput.Outcome.FAILED;
            default -> CommandOutput.Outcome.UNKNOWN;
        };
        return new CommandOutput(output.getShard(), outcome, output.getOutputList(), output.getTargetsList());
    }
}
