package dev.atoll.common.selector;

import dev.atoll.v1.Player;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.roaringbitmap.IntIterator;
import org.roaringbitmap.RoaringBitmap;

/**
 * The players of a network, kept so that a selector costs in proportion to its matches. Players are known by name, in
 * any letter case. Not thread-safe: one thread owns it.
 */
public final class PlayerIndex {
    // Each player has a slot, a small number that the sets hold. Slots are reused, which keeps the sets dense.
    private final Map<String, Integer> slotsByName = new HashMap<>();
    private final List<@Nullable Candidate> slots = new ArrayList<>();
    private final Deque<Integer> freeSlots = new ArrayDeque<>();
    private final PropertyIndex properties = new PropertyIndex();

    /** Adds the player, or replaces what was known of them. */
    public void put(Player player) {
        Candidate candidate = Candidate.of(player);
        Integer slot = slotsByName.get(candidate.lowerName());
        if (slot == null) {
            slot = freeSlot();
            slotsByName.put(candidate.lowerName(), slot);
            properties.add(slot, player);
        } else {
            properties.change(slot, at(slot).player(), player);
        }
        slots.set(slot, candidate);
    }

    /** Does nothing if there is no such player. */
    public void remove(String name) {
        Integer slot = slotsByName.remove(Candidate.lower(name));
        if (slot != null) {
            properties.remove(slot, at(slot).player());
            slots.set(slot, null);
            freeSlots.push(slot);
        }
    }

    public Optional<Player> get(String name) {
        return named(name).map(Candidate::player);
    }

    public int size() {
        return slotsByName.size();
    }

    /** A copy of everyone, in no order, as {@link Query#scan} takes them. */
    public List<Candidate> candidates() {
        return slots.stream().filter(Objects::nonNull).toList();
    }

    /** What {@link Query#scan} would give for these players, with positions as last put. */
    public List<Candidate> select(Query query) {
        Optional<List<Candidate>> few = onlyPossible(query);
        if (few.isPresent()) {
            return query.scan(few.get());
        }
        RoaringBitmap home = home(query);
        RoaringBitmap found = filter(query, query.scope().confined() ? home : properties.everyone());
        return query.join(
                query.orderHome(placed(query, RoaringBitmap.and(found, home))),
                () -> placed(query, RoaringBitmap.andNot(found, home)));
    }

    /** What {@link Query#merge} would give for a shard's part of the answer and these players. */
    public List<Candidate> select(Query query, List<Candidate> fromShard) {
        Optional<List<Candidate>> few = onlyPossible(query);
        if (few.isPresent() || query.scope().confined()) {
            return query.merge(fromShard, few.orElse(List.of()));
        }
        return query.join(fromShard, () -> {
            RoaringBitmap elsewhere = RoaringBitmap.andNot(filter(query, properties.everyone()), home(query));
            return Query.withoutPlayersOf(fromShard, placed(query, elsewhere));
        });
    }

    /** Present when the selector singles someone out, so that there is nothing to search. */
    private Optional<List<Candidate>> onlyPossible(Query query) {
        if (query.aboutOne()) {
            return Optional.of(List.of());
        }
        return query.selector()
                .plain(Key.NAME)
                .map(name -> named(name.value()).stream().toList());
    }

    /** Not always a copy: only to be read. */
    private RoaringBitmap filter(Query query, RoaringBitmap among) {
        RoaringBitmap excluded = new RoaringBitmap();
        for (Argument.Text name : query.selector().all(Key.NAME, Argument.Text.class)) {
            Integer slot = slotsByName.get(Candidate.lower(name.value()));
            if (slot != null) {
                excluded.add(slot);
            }
        }
        RoaringBitmap found = properties.select(among, query.selector(), query.topology());
        return excluded.isEmpty() ? found : RoaringBitmap.andNot(found, excluded);
    }

    private RoaringBitmap home(Query query) {
        WorldId home = query.scope().home();
        return home == null ? new RoaringBitmap() : properties.in(home);
    }

    /** Those in the slots who stand and look as asked. That changes too often to be worth indexing. */
    private List<Candidate> placed(Query query, RoaringBitmap found) {
        List<Candidate> matches = new ArrayList<>(found.getCardinality());
        for (IntIterator each = found.getIntIterator(); each.hasNext(); ) {
            Candidate candidate = at(each.next());
            if (query.geometry().admits(candidate)) {
                matches.add(candidate);
            }
        }
        return matches;
    }

    private Optional<Candidate> named(String name) {
        return Optional.ofNullable(slotsByName.get(Candidate.lower(name))).map(this::at);
    }

    private Candidate at(int slot) {
        return Objects.requireNonNull(slots.get(slot));
    }

    private int freeSlot() {
        if (!freeSlots.isEmpty()) {
            return freeSlots.pop();
        }
        slots.add(null);
        return slots.size() - 1;
    }
}
