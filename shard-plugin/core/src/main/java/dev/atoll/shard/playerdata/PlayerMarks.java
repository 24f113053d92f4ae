package dev.atoll.shard.playerdata;

import cn.nukkit.Player;
import cn.nukkit.nbt.tag.ListTag;
import cn.nukkit.nbt.tag.StringTag;
import cn.nukkit.scoreboard.scoreboard.Scoreboard;
import cn.nukkit.scoreboard.scorer.PlayerScorer;
import dev.atoll.shard.report.PlayerStates;
import dev.atoll.v1.Marks;
import dev.atoll.v1.PlayerState;
import java.util.List;

/** A player's tags and scores in the engine. */
final class PlayerMarks {
    private PlayerMarks() {}

    /** The same that selectors see. */
    static Marks read(Player player) {
        PlayerState state = PlayerStates.of(player);
        return Marks.newBuilder()
                .addAllTags(state.getTagsList())
                .putAllScores(state.getScoresMap())
                .build();
    }

    /** An objective that the shard lacks is made, as a dummy. */
    static void write(Player player, Marks marks) {
        player.namedTag.putList(new ListTag<StringTag>("Tags"));
        marks.getTagsList().forEach(player::addTag);

        var boards = player.getServer().getScoreboardManager();
        PlayerScorer scorer = new PlayerScorer(player.getUniqueId());
        for (var board : List.copyOf(boards.getScoreboards().values())) {
            if (!marks.containsScores(board.getObjectiveName()) && board.getLine(scorer) != null) {
                board.removeLine(scorer);
            }
        }
        marks.getScoresMap().forEach((objective, score) -> {
            var board = boards.getScoreboard(objective);
            if (board == null) {
                board = new Scoreboard(objective, objective, "dummy");
                boards.addScoreboard(board);
            }
            var line = board.getLine(scorer);
            if (line == null) {
                board.addLine(scorer, score);
            } else if (line.getScore() != score) {
                line.setScore(score);
            }
        });
    }
}
