package dev.atoll.shard.report;

import cn.nukkit.Player;
import cn.nukkit.scoreboard.scorer.PlayerScorer;
import dev.atoll.shard.engine.Conversions;
import dev.atoll.v1.PlayerState;

/** Reads a player from the engine. */
public final class PlayerStates {
    private PlayerStates() {}

    public static PlayerState of(Player player) {
        PlayerState.Builder state = PlayerState.newBuilder()
                .setName(player.getName())
                .setWorld(player.getLevel().getFolderName())
                .setPosition(Conversions.position(player))
                .setGameMode(Conversions.mode(player.getGamemode()))
                .setLevel(player.getExperienceLevel())
                .setAlive(player.isAlive())
                .addAllTags(player.getAllTags().stream()
                        .map(tag -> tag.data)
                        .distinct()
                        .sorted()
                        .toList());
        PlayerScorer scorer = new PlayerScorer(player.getUniqueId());
        player.getServer().getScoreboardManager().getScoreboards().forEach((objective, board) -> {
            var line = board.getLine(scorer);
            if (line != null) {
                state.putScores(objective, line.getScore());
            }
        });
        return state.build();
    }
}
