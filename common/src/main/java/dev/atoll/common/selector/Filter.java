package dev.atoll.common.selector;

import dev.atoll.common.selector.Argument.ScoreRange;
import dev.atoll.v1.GameMode;
import dev.atoll.v1.PlayerState;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;

/** The arguments that do not depend on where a candidate stands or looks, tested on one candidate at a time. */
final class Filter {
    static final String DEFAULT_MODE = "default";

    private final List<Predicate<Candidate>> conditions = new ArrayList<>();

    Filter(Selector selector, Topology topology) {
        for (Argument argument : selector.arguments()) {
            if (argument instanceof Argument.Text text) {
                Predicate<Candidate> holds = holds(text, topology);
                conditions.add(text.negated() ? holds.negate() : holds);
            } else if (argument instanceof Argument.Scores scores) {
                scores.ranges().forEach(range -> conditions.add(each -> scoresWithin(each.state(), range)));
            }
        }
        if (selector.hasAny(Key.L, Key.LM)) {
            int min = selector.whole(Key.LM, Integer.MIN_VALUE);
            int max = selector.whole(Key.L, Integer.MAX_VALUE);
            conditions.add(
                    each -> min <= each.state().getLevel() && each.state().getLevel() <= max);
        }
        if (playersOnly(selector)) {
            conditions.add(Candidate::isPlayer);
        }
        if (selector.variable().livingOnly()) {
            conditions.add(each -> each.state().getAlive());
        }
    }

    /** Other entities have no level or game mode, so they fail such an argument even when it is negated. */
    static boolean playersOnly(Selector selector) {
        boolean admitsEntities = switch (selector.variable()) {
            case ALL_PLAYERS, NEAREST_PLAYER, INITIATOR -> false;
            case RANDOM -> selector.hasAny(Key.TYPE);
            case ENTITIES, SELF -> true;
        };
        return !admitsEntities
                || selector.hasAny(Key.L, Key.LM, Key.M)
                || selector.plain(Key.TYPE)
                        .filter(type -> type.value().equals(Candidate.PLAYER_TYPE))
                        .isPresent();
    }

    static GameMode gameMode(String word) {
        return GameMode.valueOf("GAME_MODE_" + word.toUpperCase(Locale.ROOT));
    }

    boolean admits(Candidate candidate) {
        for (Predicate<Candidate> condition : conditions) {
            if (!condition.test(candidate)) {
                return false;
            }
        }
        return true;
    }

    private static Predicate<Candidate> holds(Argument.Text text, Topology topology) {
        String value = text.value();
        String lower = Candidate.lower(value);
        return switch (text.key()) {
            case NAME -> each -> each.lowerName().equals(lower);
            case TAG ->
                value.isEmpty()
                        ? each -> each.state().getTagsCount() == 0
                        : each -> each.state().getTagsList().contains(value);
            case M -> inMode(value, topology);
            case TYPE -> each -> each.type().equals(value);
            case SHARD -> each -> each.player().getShard().equals(value);
            case WORLD -> each -> each.state().getWorld().equals(value);
            case GAME -> each -> each.player().getGame().equals(value);
            default -> throw new IllegalArgumentException(text.key() + " does not take text");
        };
    }

    private static Predicate<Candidate> inMode(String word, Topology topology) {
        if (word.equals(DEFAULT_MODE)) {
            return each -> each.state().getGameMode()
                    == topology.defaultGameMode(each.player().getShard());
        }
        GameMode mode = gameMode(word);
        return each -> each.state().getGameMode() == mode;
    }

    private static boolean scoresWithin(PlayerState state, ScoreRange range) {
        Integer score = state.getScoresMap().get(range.objective());
        return score != null && range.admits(score);
    }
}
