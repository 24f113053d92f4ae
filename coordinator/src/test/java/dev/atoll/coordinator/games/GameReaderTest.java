package dev.atoll.coordinator.games;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.atoll.common.Refusal;
import dev.atoll.coordinator.ticking.Areas;
import dev.atoll.v1.Game;
import dev.atoll.v1.GameFile;
import dev.atoll.v1.GameMode;
import dev.atoll.v1.GeneratorType;
import dev.atoll.v1.Position;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class GameReaderTest {
    private static final String WHOLE = """
            name: spleef
            display-name: "§bSpleef: yes"
            description: |
              Dig, and
              do not fall.
            maps:
              - ice
              - template: lava@3
                spawns: [{x: 1.25, y: 70, z: -2, yaw: 270}]
            Min_Players: 3
            max-players: 12
            countdown: 1m30s
            full-countdown: 5
            spawns:
              - [0, 65, -1]
              - {x: 0.0, y: 65.5, z: 1e2, yaw: -180, pitch: 45}
            game-mode: Adventure
            game-rules: {keepInventory: yes, random-tick-speed: 0}
            ticking-areas:
              - {name: clock, from: [-1, 64, 0], to: {x: 16, z: 15}}
            shard-labels: {region: no, tier: 007}
            placement: pack
            warm-pool: 2
            seat-timeout: 20s
            idle-timeout: 0
            max-lifetime: 2h
            """;

    @Test
    void readsEveryKey() {
        Game game = read(WHOLE);

        assertThat(game.getDescription()).isEqualTo("Dig, and do not fall.");
        assertThat(Games.mapsOf(game)).containsExactly("ice", "lava@3");
        assertThat(game.getMaps(1).getSpawnsList()).containsExactly(at(1.25, 70, -1.5, -90, 0));
        assertThat(game.getSpawnsList()).containsExactly(at(0.5, 65, -0.5, 0, 0), at(0, 65.5, 100, -180, 45));
        assertThat(List.of(game.getMinPlayers(), game.getMaxPlayers(), game.getWarmPool()))
                .containsExactly(3, 12, 2);
        assertThat(secondsOf(game)).containsExactly(90, 5, 20, 0, 7200);
        assertThat(game.getGameMode()).isEqualTo(GameMode.GAME_MODE_ADVENTURE);
        assertThat(game.getGameRulesMap()).isEqualTo(Map.of("keepinventory", "true", "randomtickspeed", "0"));
        assertThat(game.getTickingAreasList()).containsExactly(Areas.of("clock", -16, 0, 31, 15));
        assertThat(game.getShardLabelsMap()).isEqualTo(Map.of("region", "no", "tier", "007"));
    }

    @Test
    void aNameIsEnough() {
        Game game = read("name: tag");

        assertThat(game.getGenerator().getType()).isEqualTo(GeneratorType.GENERATOR_TYPE_VOID);
        assertThat(List.of(game.getMinPlayers(), game.getMaxPlayers(), game.getWarmPool()))
                .containsExactly(2, 8, 0);
        assertThat(secondsOf(game)).containsExactly(10, 3, 30, 10, 0);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                WHOLE,
                "name: '007'",
                "{name: 'null', display-name: '~', description: \"\\u0001 # \\u00A0x\"}",
                "{name: a, generator: the-end, max-players: 1, countdown: 0}",
                "{name: a, generator: {type: flat, preset: '2;7,2x3,2;1;', seed: 0}, spawns: [1e-7, -0.0, 999999]}"
            })
    void whatIsWrittenReadsBackTheSame(String yaml) {
        Game game = read(yaml);

        assertThat(read(GameWriter.yaml(game))).isEqualTo(game);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            min-player: 2                            | unknown key 'min-player'
            max-players: 0                           | max-players: expected a whole number from 1 to 1000
            max-players: 2; min-players: 3           | max-players: 2 is less than min-players, which is 3
            countdown: soon                          | countdown: expected a duration
            full-countdown: 11s                      | full-countdown: longer than the countdown
            max-lifetime: 0                          | max-lifetime: expected from 1s
            game-mode: hardcore                      | game-mode: expected one of survival, creative, adventure
            generator: flat; maps: [a]               | generator: a game has maps or a generator, not both
            generator: {type: normal, preset: x}     | generator.preset: only the flat generator
            generator: {type: flat, preset: grass}   | generator.preset: 'grass' is not a flat preset
            generator: {type: normal, seed: hello}   | generator.seed: expected a whole number
            maps: [a@new]                            | maps: expected a template such as
            maps: [../a]                             | maps: '../a' is not a valid template name
            spawns: [[1, 2]]                         | spawns: expected a point
            spawns: [[0,5, 64, 0,5]]                 | spawns: expected a point
            spawns: [[2000000, 64, 0]]               | spawns: expected a number from -1000000 to 1000000
            spawns: [{x: 1, y: 2}]                   | spawns: 'z' is missing
            game-rules: {keepInventry: true}         | game-rules: unknown game rule 'keepInventry'
            game-rules: {pvp: 3}                     | game-rules.pvp: expected true or false
            ticking-areas: [{name: a, from: [0, 0]}] | ticking-areas: 'to' is missing
            """)
    void aMistakeIsNamedWithItsFileAndLine(String lines, String cause) {
        assertThatThrownBy(() -> read("name: tag\n" + lines.replace("; ", "\n")))
                .isInstanceOf(Refusal.class)
                .hasMessageStartingWith("game.yml:2: " + cause);
    }

    @Test
    void aGameIsDefinedOnceAndAFileDefinesOne() {
        assertThatThrownBy(() -> read("name: tag\n---\nname: TAG"))
                .hasMessageStartingWith("game.yml:3: name: TAG is already defined");
        assertThatThrownBy(() -> read("# to do")).hasMessageStartingWith("game.yml: defines no game");
    }

    private static List<Integer> secondsOf(Game game) {
        return List.of(
                game.getCountdownSeconds(),
                game.getFullCountdownSeconds(),
                game.getSeatTimeoutSeconds(),
                game.getIdleTimeoutSeconds(),
                game.getMaxLifetimeSeconds());
    }

    private static Position at(double x, double y, double z, double yaw, double pitch) {
        return Position.newBuilder()
                .setX(x)
                .setY(y)
                .setZ(z)
                .setYaw(yaw)
                .setPitch(pitch)
                .build();
    }

    private static Game read(String yaml) {
        GameFile file =
                GameFile.newBuilder().setSource("game.yml").setText(yaml).build();
        return new GameReader(template -> {}).read(List.of(file)).get(0);
    }
}
