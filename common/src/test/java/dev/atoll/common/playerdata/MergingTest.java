package dev.atoll.common.playerdata;

import static org.assertj.core.api.Assertions.assertThat;

import dev.atoll.v1.Belongings;
import dev.atoll.v1.Marks;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class MergingTest {
    @Test
    void experienceIsAddedInPointsNotLevels() {
        // 352 points reach level 16, 1,395 level 30, and 1,628 level 32.
        assertThat(Merging.add(experience(30, 0), experience(16, 1))).isEqualTo(experience(32, 120));
        assertThat(Merging.add(experience(Integer.MAX_VALUE, 0), experience(1, 0))
                        .getExperienceLevel())
                .isEqualTo(24_791);
    }

    @Test
    void unitingKeepsEveryTagAndTheHigherScore() {
        assertThat(Merging.unite(
                        marks(List.of("b"), Map.of("wins", 5, "coins", 1)),
                        marks(List.of("a", "b"), Map.of("wins", 2, "coins", 9, "debt", -4))))
                .isEqualTo(marks(List.of("a", "b"), Map.of("wins", 5, "coins", 9, "debt", -4)));
    }

    @Test
    void replayingCarriesOverWhatChangedAndNothingThatWasOnlyStale() {
        Marks stored = marks(List.of("muted", "vip"), Map.of("wins", 7, "gone", 1));
        Marks before = marks(List.of("muted", "stale"), Map.of("wins", 5, "gone", 1, "stale", 3));
        Marks after = marks(List.of("new", "stale"), Map.of("wins", 6, "stale", 3, "fresh", 0));

        assertThat(Merging.replay(stored, before, after))
                .isEqualTo(marks(List.of("new", "vip"), Map.of("wins", 8, "fresh", 0)));
    }

    private static Belongings experience(int level, int points) {
        return Belongings.newBuilder()
                .setExperienceLevel(level)
                .setExperience(points)
                .build();
    }

    private static Marks marks(List<String> tags, Map<String, Integer> scores) {
        return Marks.newBuilder().addAllTags(tags).putAllScores(scores).build();
    }
}
