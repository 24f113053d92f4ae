package dev.atoll.shard.playerdata;

import static org.assertj.core.api.Assertions.assertThat;

import dev.atoll.common.Log;
import dev.atoll.shard.engine.GameLoop;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.api.Test;

class SaveTurnsTest {
    private Instant now = Instant.ofEpochMilli(1234);
    private final GameLoop loop = new GameLoop(() -> now, Log.of(line -> {}, line -> {}, Assertions::fail));
    private final List<String> saved = new ArrayList<>();
    private final SaveTurns<String> turns = new SaveTurns<>(loop, Duration.ofSeconds(5), saved::add);

    @Test
    void aHundredWhoJoinTogetherAreSavedOneATickAndEachOnceAnInterval() {
        List<String> players =
                IntStream.range(0, 100).mapToObj(number -> "Player" + number).toList();
        players.forEach(turns::add);

        for (int tick = 1; tick <= 200; tick++) {
            tick();
            assertThat(saved).hasSize(tick);
        }

        assertThat(saved.subList(0, 100))
                .containsExactlyInAnyOrderElementsOf(players)
                .isEqualTo(saved.subList(100, 200));
    }

    @Test
    void oneWhoHasLeftGetsNoTurn() {
        List.of("Ann", "Bob").forEach(turns::add);
        turns.remove("Ann");

        IntStream.range(0, 100).forEach(count -> tick());

        assertThat(saved).containsExactly("Bob");
    }

    private void tick() {
        now = now.plusMillis(50);
        loop.tick();
    }
}
