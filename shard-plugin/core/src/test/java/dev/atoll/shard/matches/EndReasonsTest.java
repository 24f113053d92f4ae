package dev.atoll.shard.matches;

import static org.assertj.core.api.Assertions.assertThat;

import dev.atoll.api.match.EndReason;
import org.junit.jupiter.api.Test;

class EndReasonsTest {
    @Test
    void everyReasonSurvivesTheWireAndANewerOneCountsAsFinished() {
        for (EndReason reason : EndReason.values()) {
            assertThat(EndReasons.of(EndReasons.onTheWire(reason))).isEqualTo(reason);
        }
        assertThat(EndReasons.of(dev.atoll.v1.EndReason.UNRECOGNIZED)).isEqualTo(EndReason.FINISHED);
    }
}
