package dev.atoll.shard.report;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * Finds what has changed in a set of named things since it was last reported. The engines announce few changes, so each
 * thing is also read again in turn, a few a tick.
 */
final class Changes<S> {
    private final Function<String, Optional<S>> read;
    private final int ticksPerRound;
    private final Map<String, S> reported = new HashMap<>();
    private final Set<String> suspects = new LinkedHashSet<>();
    private final Deque<String> round = new ArrayDeque<>();
    private int tickInRound;

    /** {@code read} gives the present state of a name, or nothing if it is gone. */
    Changes(Function<String, Optional<S>> read, int ticksPerRound) {
        this.read = read;
        this.ticksPerRound = ticksPerRound;
    }

    /** Forgets what was reported, and reads all of these. */
    List<S> restart(Collection<String> names) {
        reported.clear();
        suspects.clear();
        suspects.addAll(names);
        List<S> states = new ArrayList<>();
        collect(states::add, gone -> {});
        return states;
    }

    void suspect(String name) {
        suspects.add(name);
    }

    /** Suspects this tick's share of the round. */
    void tick() {
        if (tickInRound == 0) {
            round.addAll(reported.keySet());
        }
        int ticksLeft = ticksPerRound - tickInRound;
        for (int share = (round.size() + ticksLeft - 1) / ticksLeft; share > 0; share--) {
            suspects.add(round.removeFirst());
        }
        tickInRound = (tickInRound + 1) % ticksPerRound;
    }

    /** Reads the suspects, and hands over those that differ from what was reported. */
    void collect(Consumer<S> changed, Consumer<String> removed) {
        List<String> names = List.copyOf(suspects);
        suspects.clear();
        for (String name : names) {
            Optional<S> state = read.apply(name);
            if (state.isPresent()) {
                if (!state.get().equals(reported.put(name, state.get()))) {
                    changed.accept(state.get());
                }
            } else if (reported.remove(name) != null) {
                removed.accept(name);
            }
        }
    }
}
