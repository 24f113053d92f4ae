package dev.atoll.coordinator.cli;

import static com.google.common.base.Strings.emptyToNull;

import dev.atoll.common.Words;
import dev.atoll.coordinator.cli.support.Table;
import dev.atoll.v1.Player;
import dev.atoll.v1.PlayerState;
import dev.atoll.v1.Position;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** A player as the CLI prints one. */
record PlayerView(
        String name,
        String shard,
        String world,
        @Nullable String game,
        double x,
        double y,
        double z,
        double yaw,
        double pitch,
        int level,
        String gamemode,
        boolean alive,
        List<String> tags,
        Map<String, Integer> scores) {
    static PlayerView of(Player player) {
        PlayerState state = player.getState();
        Position at = state.getPosition();
        return new PlayerView(
                state.getName(),
                player.getShard(),
                state.getWorld(),
                emptyToNull(player.getGame()),
                at.getX(),
                at.getY(),
                at.getZ(),
                at.getYaw(),
                at.getPitch(),
                state.getLevel(),
                Words.of(state.getGameMode()),
                state.getAlive(),
                state.getTagsList(),
                new TreeMap<>(state.getScoresMap()));
    }

    static Table<PlayerView> table(String whenEmpty) {
        return new Table<PlayerView>(whenEmpty)
                .column("NAME", PlayerView::name)
                .column("SHARD", PlayerView::shard)
                .column("WORLD", PlayerView::world)
                .column("GAME", PlayerView::game)
                .column(
                        "POSITION",
                        player -> String.format(Locale.ROOT, "%.0f %.0f %.0f", player.x, player.y, player.z))
                .column("MODE", PlayerView::gamemode)
                .column("LEVEL", PlayerView::level)
                .column("TAGS", player -> String.join(", ", player.tags));
    }
}
