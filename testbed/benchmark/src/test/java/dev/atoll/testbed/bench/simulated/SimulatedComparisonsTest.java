package dev.atoll.testbed.bench.simulated;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.condition.OS.LINUX;

import com.fasterxml.jackson.databind.JsonNode;
import dev.atoll.testbed.bench.measure.Effort;
import dev.atoll.testbed.bench.measure.Plan;
import dev.atoll.testbed.bench.report.Key;
import dev.atoll.testbed.bench.report.Run;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.io.TempDir;

/** That the benchmark still runs, and checks the work that it counts. No figure is held to anything. */
class SimulatedComparisonsTest {
    @Test
    @EnabledOnOs(value = LINUX, disabledReason = "the benchmark reads /proc")
    void aTinyRunGivesEachRatioAsANumber(@TempDir Path folder) {
        Set<Key> keys = EnumSet.of(Key.PLACEMENT_RATE, Key.ROUTE_LATENCY, Key.ROUTE_RATE, Key.GROWTH);
        Run run = new Run(line -> {});

        SimulatedComparisons.measure(new Plan(keys, new Effort(0.05, 50), folder, false, run));

        assertThat(run.failures()).isEmpty();
        JsonNode json = run.json();
        assertThat(keys).allSatisfy(key -> {
            assertThat(json.path(key.word()).isNumber()).isTrue();
            assertThat(json.at("/details/" + key.word() + "/of").asText()).contains("simulated shards");
        });
        assertThat(json.at("/details/route_rate/commands_checked").asInt()).isPositive();
        assertThat(json.at("/details/placement_rate/placements_checked").asInt())
                .isPositive();
        assertThat(json.at("/details/route_latency/atoll_samples").asInt()).isEqualTo(5);
    }

    @Test
    void aCommandThatIsLostRepeatedOrMisplacedFailsTheRun() {
        Ledger ledger = new Ledger();
        String first = ledger.issue("Ann");
        ledger.run(first, Set.of("Ann"));
        assertThat(ledger.requireEachRanOnce()).isOne();

        ledger.run(first, Set.of("Ann"));
        ledger.run(ledger.issue("Bob"), Set.of("Ann"));
        ledger.issue("Cy");

        assertThatThrownBy(ledger::requireEachRanOnce)
                .hasMessage("of 3 commands, 2 never ran, 1 ran again and 1 ran on the wrong shard");
    }
}
