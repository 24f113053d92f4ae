package dev.atoll.coordinator.addons;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.atoll.common.Refusal;
import dev.atoll.coordinator.testing.TextFuzz;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MolangFuzzTest {
    @Test
    void aDamagedConditionIsEvaluatedOrRefused() {
        String valid = "return q.block_state('a:b') == 'on' && !(query.block_state('a:n') * 2 - 1 >= 3.5) ? 1 : 0;";

        TextFuzz.onlyRefuses(
                valid,
                5_000,
                text -> Molang.compile(text, Set.of("a:b", "a:n")).holds(Map.of("a:b", "on", "a:n", 2.0)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"(", "!", "-", "1 ? "})
    void deepNestingIsRefused(String opening) {
        assertThatThrownBy(() -> Molang.compile(opening.repeat(1_000) + "1", Set.of()))
                .isInstanceOf(Refusal.class);
    }
}
