package dev.atoll.coordinator.worlds;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.Multiset;
import dev.atoll.coordinator.templates.Templates;
import dev.atoll.v1.Placement;
import dev.atoll.v1.Template;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.Set;

/** One shard's placements, and what those in flight will add to it that its reports do not show yet. */
final class Share {
    private final Set<Placement> placed = new LinkedHashSet<>();
    private final Set<Placement> leaving = new HashSet<>();
    private final Multiset<String> arrivingPackages = HashMultiset.create();
    private int arrivingSeats;
    private int arrivingChunks;
    private Runnable changed = () -> {};

    Set<Placement> placed() {
        return placed;
    }

    /** In place of any earlier listener. */
    void onChange(Runnable listener) {
        changed = listener;
    }

    void add(Placement placement) {
        changed.run();
        placed.add(placement);
    }

    void remove(Placement placement) {
        changed.run();
        placed.remove(placement);
        leaving.remove(placement);
    }

    /** A world that is being deleted no longer takes up room. */
    void leaving(Placement placement, boolean is) {
        changed.run();
        if (is) {
            leaving.add(placement);
        } else {
            leaving.remove(placement);
        }
    }

    void arriving(Placement placement, boolean is) {
        changed.run();
        int sign = is ? 1 : -1;
        String hash = Templates.hashOf(placement.getTemplate());
        arrivingPackages.setCount(hash, arrivingPackages.count(hash) + sign);
        arrivingSeats += sign * placement.getSpec().getSeats();
        arrivingChunks += sign * Demand.tickingChunksOf(placement.getSpec());
    }

    int worlds() {
        return placed.size() - leaving.size();
    }

    /** Generated worlds are counted too, under the empty hash. */
    int inFlight() {
        return arrivingPackages.size();
    }

    boolean fetching(Template template) {
        return arrivingPackages.contains(Templates.hashOf(template));
    }

    int arrivingSeats() {
        return arrivingSeats;
    }

    int arrivingChunks() {
        return arrivingChunks;
    }
}
