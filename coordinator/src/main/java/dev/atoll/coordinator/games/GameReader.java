package dev.atoll.coordinator.games;

import dev.atoll.common.Names;
import dev.atoll.common.Refusal;
import dev.atoll.common.Words;
import dev.atoll.common.config.Section;
import dev.atoll.common.config.Value;
import dev.atoll.common.config.YamlFile;
import dev.atoll.coordinator.ticking.Areas;
import dev.atoll.coordinator.worlds.Specs;
import dev.atoll.v1.Game;
import dev.atoll.v1.GameFile;
import dev.atoll.v1.GameMap;
import dev.atoll.v1.GameMode;
import dev.atoll.v1.Generator;
import dev.atoll.v1.GeneratorType;
import dev.atoll.v1.PlacementPolicy;
import dev.atoll.v1.TickingArea;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/** Reads game definitions, and fills in the defaults. */
public final class GameReader {
    private static final int MAX_TEXT = 1 << 20;
    /** A world's name is its game's and a suffix. */
    private static final int MAX_NAME = 48;

    private static final int MAX_PLAYERS = 1000;
    private static final int MAX_WARM = 200;
    private static final Duration MAX_DURATION = Duration.ofDays(365);
    private static final Pattern REFERENCE = Pattern.compile("[^@]+(@[1-9][0-9]{0,8})?");

    private final Consumer<String> templates;

    /** {@code templates} is given each map's reference, and refuses one that names no template. */
    public GameReader(Consumer<String> templates) {
        this.templates = templates;
    }

    /** One game for each document of each file. */
    public List<Game> read(List<GameFile> files) {
        if (files.stream().mapToLong(GameFile::getSerializedSize).sum() > MAX_TEXT) {
            throw Refusal.badInput("the game files are larger than the limit of 1 MiB; apply fewer at a time");
        }
        Map<String, String> sources = new HashMap<>();
        List<Game> games = new ArrayList<>();
        for (GameFile file : files) {
            List<Value> documents = YamlFile.documents(file.getSource(), file.getText());
            if (documents.isEmpty()) {
                throw Refusal.badInput(file.getSource() + ": defines no game; the least is 'name: my-game'");
            }
            for (Value document : documents) {
                Section section = document.section();
                Game game = game(section);
                String earlier = sources.put(Names.key(game.getName()), file.getSource());
                if (earlier != null) {
                    throw section.require("name").error(game.getName() + " is already defined in " + earlier);
                }
                games.add(game);
            }
        }
        return games;
    }

    private Game game(Section section) {
        section.only(
                "name",
                "display-name",
                "description",
                "maps",
                "generator",
                "min-players",
                "max-players",
                "countdown",
                "full-countdown",
                "spawns",
                "game-mode",
                "game-rules",
                "ticking-areas",
                "shard-labels",
                "placement",
                "warm-pool",
                "seat-timeout",
                "idle-timeout",
                "max-lifetime");
        String name = section.require("name").as(GameReader::name);
        Game.Builder game = Game.newBuilder()
                .setName(name)
                .setDisplayName(line(section, "display-name").orElse(name))
                .setDescription(line(section, "description").orElse(""))
                .setGameMode(section.get("game-mode")
                        .map(value -> choice(value, GameMode.class))
                        .orElse(GameMode.GAME_MODE_SURVIVAL))
                .setPolicy(section.get("placement")
                        .map(value -> choice(value, PlacementPolicy.class))
                        .orElse(PlacementPolicy.PLACEMENT_POLICY_SPREAD))
                .setWarmPool(section.get("warm-pool")
                        .map(value -> value.integer(0, MAX_WARM))
                        .orElse(0));
        readWorld(section, game);
        readPlayers(section, game);
        readTimes(section, game);
        section.get("spawns").ifPresent(value -> game.addAllSpawns(Coordinates.spawns(value)));
        section.get("game-rules").ifPresent(value -> game.putAllGameRules(GameRules.read(value.section())));
        section.get("ticking-areas").ifPresent(value -> game.addAllTickingAreas(areas(value)));
        section.get("shard-labels").ifPresent(value -> game.putAllShardLabels(value.textByKey()));
        return game.build();
    }

    private void readWorld(Section section, Game.Builder game) {
        section.get("maps").ifPresent(maps -> maps.list().forEach(map -> game.addMaps(map(map))));
        Optional<Value> generator = section.get("generator");
        if (game.getMapsCount() == 0) {
            game.setGenerator(generator
                    .map(GameReader::generator)
                    .orElse(Generator.newBuilder()
                            .setType(GeneratorType.GENERATOR_TYPE_VOID)
                            .build()));
        } else if (generator.isPresent()) {
            throw generator.get().error("a game has maps or a generator, not both");
        }
    }

    private static void readPlayers(Section section, Game.Builder game) {
        Optional<Integer> max = section.get("max-players").map(value -> value.integer(1, MAX_PLAYERS));
        int min = section.get("min-players")
                .map(value -> value.integer(1, MAX_PLAYERS))
                .orElse(Math.min(2, max.orElse(2)));
        if (max.isPresent() && max.get() < min) {
            throw section.require("max-players").error(max.get() + " is less than min-players, which is " + min);
        }
        game.setMinPlayers(min).setMaxPlayers(max.orElse(Math.max(min, 8)));
    }

    private static void readTimes(Section section, Game.Builder game) {
        int countdown = section.get("countdown").map(value -> seconds(value, 0)).orElse(10);
        int whenFull =
                section.get("full-countdown").map(value -> seconds(value, 0)).orElse(Math.min(3, countdown));
        if (whenFull > countdown) {
            throw section.require("full-countdown").error("longer than the countdown, which is " + countdown + "s");
        }
        game.setCountdownSeconds(countdown)
                .setFullCountdownSeconds(whenFull)
                .setSeatTimeoutSeconds(section.get("seat-timeout")
                        .map(value -> seconds(value, 1))
                        .orElse(30))
                .setIdleTimeoutSeconds(section.get("idle-timeout")
                        .map(value -> seconds(value, 0))
                        .orElse(10))
                .setMaxLifetimeSeconds(section.get("max-lifetime")
                        .filter(value -> !value.text().strip().equalsIgnoreCase("none"))
                        .map(value -> seconds(value, 1))
                        .orElse(0));
    }

    private GameMap map(Value value) {
        GameMap.Builder map = GameMap.newBuilder();
        Value template = value;
        if (value.isSection()) {
            Section section = value.section().only("template", "spawns");
            template = section.require("template");
            section.get("spawns").ifPresent(spawns -> map.addAllSpawns(Coordinates.spawns(spawns)));
        }
        return map.setTemplate(template.as(this::reference)).build();
    }

    private String reference(String text) {
        if (!REFERENCE.matcher(text).matches()) {
            throw Refusal.badInput("expected a template such as 'arena' or 'arena@2', not '" + text + "'");
        }
        Names.require("template", text.replaceFirst("@.*", ""));
        templates.accept(text);
        return text;
    }

    private static Generator generator(Value value) {
        if (!value.isSection()) {
            return Generator.newBuilder()
                    .setType(choice(value, GeneratorType.class))
                    .build();
        }
        Section section = value.section().only("type", "preset", "seed");
        Generator.Builder generator =
                Generator.newBuilder().setType(choice(section.require("type"), GeneratorType.class));
        section.get("seed").ifPresent(seed -> generator.setSeed(seed.wholeNumber(Long.MIN_VALUE, Long.MAX_VALUE)));
        section.get("preset").ifPresent(preset -> {
            if (generator.getType() != GeneratorType.GENERATOR_TYPE_FLAT) {
                throw preset.error("only the flat generator takes a preset");
            }
            generator.setPreset(preset.as(text -> Specs.preset(text.strip())));
        });
        return generator.build();
    }

    private static List<TickingArea> areas(Value list) {
        Set<String> names = new HashSet<>();
        List<TickingArea> areas = new ArrayList<>();
        for (Value value : list.list()) {
            Section section = value.section().only("name", "from", "to");
            Value name = section.require("name");
            if (!names.add(Names.key(name.text()))) {
                throw name.error("there is already an area named " + name.text());
            }
            Coordinates.Column from = Coordinates.column(section.require("from"));
            Coordinates.Column to = Coordinates.column(section.require("to"));
            areas.add(name.as(text -> Areas.of(text, from.x(), from.z(), to.x(), to.z())));
        }
        return areas;
    }

    private static String name(String text) {
        if (text.length() > MAX_NAME) {
            throw Refusal.badInput("a game's name is at most " + MAX_NAME + " characters long");
        }
        return Names.require("game", text);
    }

    private static Optional<String> line(Section section, String key) {
        return section.get(key)
                .map(value -> value.text().strip().replaceAll("\\s*\n\\s*", " "))
                .filter(text -> !text.isEmpty());
    }

    private static int seconds(Value value, int least) {
        Duration duration = value.duration();
        if (duration.toSeconds() < least || duration.compareTo(MAX_DURATION) > 0) {
            throw value.error(
                    "expected from " + least + "s to " + MAX_DURATION.toHours() + "h, not '" + value.text() + "'");
        }
        return (int) duration.toSeconds();
    }

    private static <E extends Enum<E>> E choice(Value value, Class<E> type) {
        Map<String, E> byWord = Words.choices(type);
        return Optional.ofNullable(byWord.get(value.oneOf(byWord.keySet()))).orElseThrow();
    }
}
