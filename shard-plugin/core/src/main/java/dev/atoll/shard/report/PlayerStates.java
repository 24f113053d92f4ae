package dev.atoll.shard.report;

import cn.nukkit.Player;
import cn.nukkit.entity.Entity;
import cn.nukkit.scoreboard.scorer.EntityScorer;
import cn.nukkit.scoreboard.scorer.IScorer;
import cn.nukkit.scoreboard.scorer.PlayerScorer;
import dev.atoll.shard.engine.Conversions;
import dev.atoll.v1.PlayerState;
import java.util.Set;
import java.util.TreeSet;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Reads a player from the engine. */
public final class PlayerStates {
    private PlayerStates() {}

    public static PlayerState of(Player player) {
        return common(player, new PlayerScorer(player.getUniqueId()))
                .setName(player.getName())
                .setGameMode(Conversions.mode(player.getGamemode()))
                .setLevel(player.getExperienceLevel())
                .build();
    }

    /** What a selector can ask of an entity that is not a player. */
    public static PlayerState ofEntity(Entity entity) {
        UUID id = entity.getUniqueId();
        return common(entity, id == null ? null : new EntityScorer(id))
                .setName(entity.getNameTag())
                .build();
    }

    private static PlayerState.Builder common(Entity entity, @Nullable IScorer scorer) {
        PlayerState.Builder state = PlayerState.newBuilder()
                .setWorld(entity.getLevel().getFolderName())
                .setPosition(Conversions.position(entity))
                .setAlive(entity.isAlive());
        Set<String> tags = new TreeSet<>();
        entity.getAllTags().forEach(tag -> tags.add(tag.data));
        tags.forEach(state::addTags);
        entity.getServer().getScoreboardManager().getScoreboards().forEach((objective, board) -> {
            var line = scorer == null ? null : board.getLine(scorer);
            if (line != null) {
                state.putScores(objective, line.getScore());
            }
        });
        return state;
    }
}
