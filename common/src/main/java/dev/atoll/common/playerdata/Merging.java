package dev.atoll.common.playerdata;

import dev.atoll.v1.Belongings;
import dev.atoll.v1.Marks;
import java.util.Set;
import java.util.TreeSet;

/** Adds what a player has in one place to what they have in another. */
public final class Merging {
    /** The highest that a client shows. */
    private static final int MAX_LEVEL = 24_791;

    private Merging() {}

    /** Whether there is nothing in them that a player would miss. */
    public static boolean worthless(Belongings belongings) {
        return belongings.getItemsCount() == 0 && points(belongings) == 0;
    }

    /** Every item of both, and the sum of their experience. Where they clash over anything else, the first wins. */
    public static Belongings add(Belongings first, Belongings second) {
        Belongings.Builder sum = first.toBuilder().addAllItems(second.getItemsList());
        if (!first.hasVitals() && second.hasVitals()) {
            sum.setVitals(second.getVitals());
        }
        second.getEffectsList().stream()
                .filter(effect -> first.getEffectsList().stream().noneMatch(had -> had.getId() == effect.getId()))
                .forEach(sum::addEffects);
        if (points(second) > 0) {
            long points = points(first) + points(second);
            int level = 0;
            for (; level < MAX_LEVEL && points >= cost(level); level++) {
                points -= cost(level);
            }
            sum.setExperienceLevel(level).setExperience((int) Math.min(points, cost(level) - 1));
        }
        return sum.build();
    }

    /** The tags of both, and the higher of each score. */
    public static Marks unite(Marks first, Marks second) {
        Set<String> tags = new TreeSet<>(first.getTagsList());
        tags.addAll(second.getTagsList());
        Marks.Builder united = first.toBuilder().clearTags().addAllTags(tags);
        second.getScoresMap()
                .forEach((objective, score) ->
                        united.putScores(objective, Math.max(score, first.getScoresOrDefault(objective, score))));
        return united.build();
    }

    /** Does to {@code marks} what turned {@code before} into {@code after}. A score moves by the same amount. */
    public static Marks replay(Marks marks, Marks before, Marks after) {
        Set<String> had = Set.copyOf(before.getTagsList());
        Set<String> has = Set.copyOf(after.getTagsList());
        Set<String> tags = new TreeSet<>(marks.getTagsList());
        tags.removeIf(tag -> had.contains(tag) && !has.contains(tag));
        has.stream().filter(tag -> !had.contains(tag)).forEach(tags::add);

        Marks.Builder changed = marks.toBuilder().clearTags().addAllTags(tags);
        before.getScoresMap().keySet().stream()
                .filter(objective -> !after.containsScores(objective))
                .forEach(changed::removeScores);
        after.getScoresMap().forEach((objective, score) -> {
            int earlier = before.getScoresOrDefault(objective, 0);
            if (score != earlier || !before.containsScores(objective)) {
                changed.putScores(objective, marks.getScoresOrDefault(objective, earlier) + score - earlier);
            }
        });
        return changed.build();
    }

    private static long points(Belongings belongings) {
        long points = Math.max(0, belongings.getExperience());
        for (int level = Math.min(belongings.getExperienceLevel(), MAX_LEVEL) - 1; level >= 0; level--) {
            points += cost(level);
        }
        return points;
    }

    /** The points from this level to the next. */
    private static int cost(int level) {
        if (level >= 30) {
            return 112 + (level - 30) * 9;
        }
        return level >= 15 ? 37 + (level - 15) * 5 : 7 + level * 2;
    }
}
