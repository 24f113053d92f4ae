package dev.atoll.shard.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ChangesTest {
    private final Map<String, String> live = new TreeMap<>();
    private final List<String> reads = new ArrayList<>();
    private final Changes<String> changes = new Changes<>(
            name -> {
                reads.add(name);
                return Optional.ofNullable(live.get(name));
            },
            4);

    @Test
    void aChangeThatNobodyAnnouncedIsFoundWithinARoundAFewReadsAtATime() {
        IntStream.range(0, 8).forEach(i -> live.put("p" + i, "old"));
        changes.restart(live.keySet());
        live.put("p3", "new");
        live.remove("p5");
        List<String> found = new ArrayList<>();

        for (int tick = 0; tick < 4; tick++) {
            reads.clear();
            changes.tick();
            changes.collect(found::add, gone -> found.add("gone " + gone));
            assertThat(reads).hasSize(2);
        }

        assertThat(found).containsExactlyInAnyOrder("new", "gone p5");
    }

    @Test
    void whatCameAndWentBetweenTwoReportsIsNeverReported() {
        changes.suspect("visitor");
        List<String> found = new ArrayList<>();

        changes.collect(found::add, found::add);

        assertThat(found).isEmpty();
    }
}
