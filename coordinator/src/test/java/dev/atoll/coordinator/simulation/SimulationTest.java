package dev.atoll.coordinator.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/**
 * {@code -Datoll.seeds=N} and {@code -Datoll.firstSeed=N} choose the schedules, and {@code -Datoll.seed=N} replays one
 * and prints all that happened in it.
 */
class SimulationTest {
    private static final Long REPLAYED = Long.getLong("atoll.seed");
    private static final long FIRST = Long.getLong("atoll.firstSeed", 1);
    private static final long COUNT = Long.getLong("atoll.seeds", 2000);
    /** Where the search starts. It goes on from there if a change has moved the schedules. */
    private static final long NEEDS_FENCING = 548;

    @RegisterExtension
    final CoordinatorLog log = new CoordinatorLog();

    @Test
    void everyInvariantHoldsThroughRandomSchedules() {
        List<String> failures = (REPLAYED == null ? LongStream.range(FIRST, FIRST + COUNT) : LongStream.of(REPLAYED))
                .parallel()
                .mapToObj(this::failureOf)
                .flatMap(Optional::stream)
                .toList();

        assertThat(failures).withFailMessage("%s", String.join("\n", failures)).isEmpty();
    }

    @Test
    void withTheFencingRemovedSomethingAcknowledgedIsLost() {
        Optional<Schedule.Outcome> caught = LongStream.range(NEEDS_FENCING, NEEDS_FENCING + 2000)
                .mapToObj(seed -> Schedule.run(seed, false, log))
                .filter(outcome -> outcome.failure()
                        .filter(why -> why.contains("acknowledged"))
                        .isPresent())
                .findFirst();

        assertThat(caught).isPresent();
        long seed = caught.orElseThrow().seed();
        System.out.println("With no fencing, seed " + seed + " fails: "
                + caught.orElseThrow().failure().orElseThrow());
        assertThat(Schedule.run(seed, true, log).failure()).isEmpty();
    }

    @Test
    void aSeedAlwaysTellsTheSameStory() {
        for (long seed = 1; seed <= 25; seed++) {
            List<String> first = Schedule.run(seed, true, log).story();
            List<String> second = Schedule.run(seed, true, log).story();
            for (int line = 0; line < first.size(); line++) {
                assertThat(second.get(line)).as("seed %d", seed).isEqualTo(first.get(line));
            }
        }
    }

    private Optional<String> failureOf(long seed) {
        Schedule.Outcome outcome = Schedule.run(seed, true, log);
        if (REPLAYED != null && REPLAYED == seed) {
            outcome.story().forEach(System.out::println);
        }
        return outcome.failure().map(why -> "-Datoll.seed=" + seed + ": " + why);
    }
}
