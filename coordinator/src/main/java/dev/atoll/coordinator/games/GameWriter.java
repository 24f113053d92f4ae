package dev.atoll.coordinator.games;

import com.google.common.collect.ImmutableMap;
import dev.atoll.common.Words;
import dev.atoll.v1.Game;
import dev.atoll.v1.GameMap;
import dev.atoll.v1.Generator;
import dev.atoll.v1.Position;
import dev.atoll.v1.TickingArea;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.yaml.snakeyaml.DumperOptions;
import org.yaml.snakeyaml.Yaml;

/** Writes a game so that {@link GameReader} reads the same game back. */
public final class GameWriter {
    private GameWriter() {}

    public static String yaml(Game game) {
        DumperOptions style = new DumperOptions();
        style.setSplitLines(false);
        style.setNonPrintableStyle(DumperOptions.NonPrintableStyle.ESCAPE);
        // Only the innermost collections go on one line, and a game always has one: its maps or its generator.
        return new Yaml(style).dump(document(game)).stripTrailing();
    }

    /** The keys and values of the game's file. Those that would be empty are left out. */
    public static Map<String, Object> document(Game game) {
        Map<String, Object> rules = new TreeMap<>();
        game.getGameRulesMap().forEach((rule, value) -> rules.put(rule, GameRules.typed(rule, value)));
        Map<String, Object> keys = new LinkedHashMap<>();
        keys.put("name", game.getName());
        keys.put("display-name", game.getDisplayName());
        keys.put("description", game.getDescription());
        keys.put("maps", game.getMapsList().stream().map(GameWriter::map).toList());
        keys.put("generator", game.hasGenerator() ? generator(game.getGenerator()) : Map.of());
        keys.put("min-players", game.getMinPlayers());
        keys.put("max-players", game.getMaxPlayers());
        keys.put("countdown", duration(game.getCountdownSeconds()));
        keys.put("full-countdown", duration(game.getFullCountdownSeconds()));
        keys.put("spawns", points(game.getSpawnsList()));
        keys.put("game-mode", Words.of(game.getGameMode()));
        keys.put("game-rules", rules);
        keys.put(
                "ticking-areas",
                game.getTickingAreasList().stream().map(GameWriter::area).toList());
        keys.put("shard-labels", new TreeMap<>(game.getShardLabelsMap()));
        keys.put("placement", Words.of(game.getPolicy()));
        keys.put("warm-pool", game.getWarmPool());
        keys.put("seat-timeout", duration(game.getSeatTimeoutSeconds()));
        keys.put("idle-timeout", duration(game.getIdleTimeoutSeconds()));
        keys.put("max-lifetime", game.getMaxLifetimeSeconds() == 0 ? "none" : duration(game.getMaxLifetimeSeconds()));
        keys.values().removeIf(List.of("", List.of(), Map.of())::contains);
        return keys;
    }

    private static Object map(GameMap map) {
        if (map.getSpawnsCount() == 0) {
            return map.getTemplate();
        }
        Map<String, Object> keys = new LinkedHashMap<>();
        keys.put("template", map.getTemplate());
        keys.put("spawns", points(map.getSpawnsList()));
        return keys;
    }

    private static Map<String, Object> generator(Generator generator) {
        Map<String, Object> keys = new LinkedHashMap<>();
        keys.put("type", Words.of(generator.getType()));
        if (!generator.getPreset().isEmpty()) {
            keys.put("preset", generator.getPreset());
        }
        if (generator.hasSeed()) {
            keys.put("seed", generator.getSeed());
        }
        return keys;
    }

    private static List<Object> points(List<Position> points) {
        return points.stream().map(GameWriter::point).toList();
    }

    private static Object point(Position at) {
        return at.getYaw() == 0 && at.getPitch() == 0
                ? List.of(at.getX(), at.getY(), at.getZ())
                : ImmutableMap.of(
                        "x", at.getX(), "y", at.getY(), "z", at.getZ(), "yaw", at.getYaw(), "pitch", at.getPitch());
    }

    private static Map<String, Object> area(TickingArea area) {
        Map<String, Object> keys = new LinkedHashMap<>();
        keys.put("name", area.getName());
        keys.put("from", List.of(area.getMinChunkX() * 16, area.getMinChunkZ() * 16));
        keys.put("to", List.of(area.getMaxChunkX() * 16 + 15, area.getMaxChunkZ() * 16 + 15));
        return keys;
    }

    private static String duration(int seconds) {
        if (seconds == 0 || seconds % 60 != 0) {
            return seconds + "s";
        }
        return seconds % 3600 == 0 ? seconds / 3600 + "h" : seconds / 60 + "m";
    }
}
