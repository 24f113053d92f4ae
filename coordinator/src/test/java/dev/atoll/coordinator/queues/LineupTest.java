package dev.atoll.coordinator.queues;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;

class LineupTest {
    /** Tries every choice of parties, starting with those that hold the earliest. */
    @Property
    void picksTheEarliestPartiesThatMakeAMatch(
            @ForAll @Size(max = 9) List<@IntRange(min = 1, max = 5) Integer> sizes,
            @ForAll @IntRange(min = 1, max = 12) int min,
            @ForAll @IntRange(max = 3) int spare) {
        List<Integer> parties = IntStream.range(0, sizes.size()).boxed().toList();
        List<Integer> best = IntStream.iterate((1 << sizes.size()) - 1, bits -> bits > 0, bits -> bits - 1)
                .mapToObj(bits -> parties.stream()
                        .filter(party -> (bits >> (sizes.size() - 1 - party) & 1) == 1)
                        .toList())
                .filter(choice -> {
                    int total = choice.stream().mapToInt(sizes::get).sum();
                    return total >= min && total <= min + spare;
                })
                .findFirst()
                .orElse(List.of());

        assertThat(Lineup.pick(parties, sizes::get, min, min + spare)).isEqualTo(best);
    }
}
