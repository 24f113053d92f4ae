package dev.atoll.common.selector;

import dev.atoll.common.selector.Argument.ScoreRange;
import dev.atoll.v1.GameMode;
import dev.atoll.v1.Player;
import dev.atoll.v1.PlayerState;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.roaringbitmap.RoaringBitmap;

/** What {@link Filter} tests one player at a time, kept as sets of slots so that it is tested for all at once. */
final class PropertyIndex {
    private final RoaringBitmap everyone = new RoaringBitmap();
    private final Postings<Boolean> alive = new Postings<>();
    private final Postings<String> shards = new Postings<>();
    private final Postings<String> worlds = new Postings<>();
    private final Postings<String> games = new Postings<>();
    private final Postings<GameMode> modes = new Postings<>();
    private final Postings<String> tags = new Postings<>();
    private final Postings<Boolean> untagged = new Postings<>();
    private final NumberIndex levels = new NumberIndex();
    private final Map<String, NumberIndex> scores = new HashMap<>();

    void add(int slot, Player player) {
        everyone.add(slot);
        setLabels(slot, player, true);
        levels.add(slot, player.getState().getLevel());
        changeScores(slot, Map.of(), player.getState().getScoresMap());
    }

    void remove(int slot, Player player) {
        everyone.remove(slot);
        setLabels(slot, player, false);
        levels.remove(slot, player.getState().getLevel());
        changeScores(slot, player.getState().getScoresMap(), Map.of());
    }

    /** A move changes nothing here, and costs only the comparisons. */
    void change(int slot, Player from, Player to) {
        if (!sameLabels(from, to)) {
            setLabels(slot, from, false);
            setLabels(slot, to, true);
        }
        levels.change(slot, from.getState().getLevel(), to.getState().getLevel());
        changeScores(slot, from.getState().getScoresMap(), to.getState().getScoresMap());
    }

    RoaringBitmap in(WorldId world) {
        return RoaringBitmap.and(shards.get(world.shard()), worlds.get(world.name()));
    }

    /** Not a copy: only to be read. */
    RoaringBitmap everyone() {
        return everyone;
    }

    /** Those among the given slots that pass everything in {@link Filter} but {@code name}. */
    RoaringBitmap select(RoaringBitmap among, Selector selector, Topology topology) {
        RoaringBitmap found = among;
        for (Argument argument : selector.arguments()) {
            if (argument instanceof Argument.Text text && text.key() != Key.NAME) {
                RoaringBitmap holders = holders(text, topology);
                found = text.negated() ? RoaringBitmap.andNot(found, holders) : RoaringBitmap.and(found, holders);
            }
        }
        if (selector.variable().livingOnly()) {
            found = RoaringBitmap.and(found, alive.get(true));
        }
        // Numbers last: they cost the most, and less the fewer slots are left.
        if (selector.hasAny(Key.L, Key.LM)) {
            int min = selector.whole(Key.LM, Integer.MIN_VALUE);
            found = levels.select(found, min, selector.whole(Key.L, Integer.MAX_VALUE), false);
        }
        for (Argument.Scores argument : selector.all(Key.SCORES, Argument.Scores.class)) {
            for (ScoreRange range : argument.ranges()) {
                NumberIndex objective = scores.get(range.objective());
                found = objective == null
                        ? new RoaringBitmap()
                        : objective.select(found, range.min(), range.max(), range.negated());
            }
        }
        return found;
    }

    private RoaringBitmap holders(Argument.Text text, Topology topology) {
        String value = text.value();
        return switch (text.key()) {
            case TAG -> value.isEmpty() ? untagged.get(true) : tags.get(value);
            case M -> value.equals(Filter.DEFAULT_MODE) ? inDefaultMode(topology) : modes.get(Filter.gameMode(value));
            case TYPE -> value.equals(Candidate.PLAYER_TYPE) ? everyone : new RoaringBitmap();
            case SHARD -> shards.get(value);
            case WORLD -> worlds.get(value);
            case GAME -> games.get(value);
            default -> throw new IllegalArgumentException(text.key() + " is not indexed here");
        };
    }

    private RoaringBitmap inDefaultMode(Topology topology) {
        RoaringBitmap found = new RoaringBitmap();
        shards.forEach(
                (shard, slots) -> found.or(RoaringBitmap.and(slots, modes.get(topology.defaultGameMode(shard)))));
        return found;
    }

    private void setLabels(int slot, Player player, boolean has) {
        PlayerState state = player.getState();
        alive.set(state.getAlive(), slot, has);
        shards.set(player.getShard(), slot, has);
        worlds.set(state.getWorld(), slot, has);
        games.set(player.getGame(), slot, has);
        modes.set(state.getGameMode(), slot, has);
        untagged.set(state.getTagsCount() == 0, slot, has);
        state.getTagsList().forEach(tag -> tags.set(tag, slot, has));
    }

    private static boolean sameLabels(Player from, Player to) {
        PlayerState before = from.getState();
        PlayerState after = to.getState();
        List<String> tagsBefore = before.getTagsList();
        return before.getAlive() == after.getAlive()
                && before.getGameMode() == after.getGameMode()
                && from.getShard().equals(to.getShard())
                && before.getWorld().equals(after.getWorld())
                && from.getGame().equals(to.getGame())
                && tagsBefore.equals(after.getTagsList());
    }

    private void changeScores(int slot, Map<String, Integer> from, Map<String, Integer> to) {
        if (from.equals(to)) {
            return;
        }
        from.forEach((name, before) -> {
            NumberIndex objective = objective(name);
            Integer after = to.get(name);
            if (after != null) {
                objective.change(slot, before, after);
                return;
            }
            objective.remove(slot, before);
            if (objective.isEmpty()) {
                scores.remove(name);
            }
        });
        to.forEach((name, after) -> {
            if (!from.containsKey(name)) {
                objective(name).add(slot, after);
            }
        });
    }

    private NumberIndex objective(String name) {
        return scores.computeIfAbsent(name, unused -> new NumberIndex());
    }
}
