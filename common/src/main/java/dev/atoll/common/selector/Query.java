package dev.atoll.common.selector;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;

/**
 * A selector as one sender means it. Immutable: it gives the same answer from the same candidates, even for {@code @r}.
 *
 * <p>An answer has two parts, the matches in one world and the matches everywhere else. {@link #scan} and {@link
 * PlayerIndex#select(Query)} find both. When {@link #liveWorld} is present, the shard that owns it finds the first with
 * {@link #answerForWorld}, and the coordinator adds the second with {@link PlayerIndex#select(Query, List)}.
 */
public final class Query {
    private static final Comparator<Candidate> BY_NAME = Candidate::compareByName;

    private final Selector selector;
    private final Sender sender;
    private final Topology topology;
    private final Scope scope;
    private final Filter filter;
    private final Geometry geometry;
    private final boolean reversed;
    private final int limit;
    private final long seed;

    private Query(Selector selector, Sender sender, Topology topology, RandomGenerator random) {
        this.selector = selector;
        this.sender = sender;
        this.topology = topology;
        this.scope = Scope.of(selector, sender, topology);
        this.filter = new Filter(selector, topology);
        this.geometry = new Geometry(selector, sender.position());
        long count = selector.whole(Key.C, selector.variable().defaultCount());
        this.reversed = count < 0;
        this.limit = (int) Math.min(Math.abs(count), Integer.MAX_VALUE);
        this.seed = shuffled() ? random.nextLong() : 0;
    }

    /**
     * Binds a selector to its sender.
     *
     * @throws SelectorException if it needs a position that the sender lacks, or a world whose name is ambiguous
     */
    public static Query of(Selector selector, Sender sender, Topology topology, RandomGenerator random) {
        return new Query(selector, sender, topology, random);
    }

    /** Whether positions decide who is selected. They order the sender's world even when they do not. */
    public boolean needsPositions() {
        boolean nearestFew = !shuffled() && !aboutOne() && limit != Integer.MAX_VALUE;
        return scope.home() != null && (scope.confined() || nearestFew);
    }

    /** Whether it filters by pitch or yaw, which outside {@link #liveWorld} are as last reported. */
    public boolean needsRotation() {
        return selector.hasAny(Key.RX, Key.RXM, Key.RY, Key.RYM);
    }

    /** Whether it can select entities other than players. A shard may leave them out when it cannot. */
    public boolean needsEntities() {
        Candidate self = sender.self();
        boolean couldBeEntity = !aboutOne() || (self != null && !self.isPlayer());
        return scope.home() != null && couldBeEntity && !Filter.playersOnly(selector);
    }

    /** The world whose live state decides who is selected. Empty if the coordinator can answer alone. */
    public Optional<WorldId> liveWorld() {
        return Optional.ofNullable(scope.home()).filter(home -> needsPositions() || needsRotation() || needsEntities());
    }

    /** The whole answer, in order, by testing every candidate. The reference for {@link PlayerIndex}. */
    public List<Candidate> scan(Iterable<Candidate> candidates) {
        List<Candidate> home = new ArrayList<>();
        List<Candidate> elsewhere = new ArrayList<>();
        collect(candidates, home, elsewhere);
        return join(orderHome(home), () -> elsewhere);
    }

    /** A shard's part of the answer: every match in the searched world, in order, with no count applied. */
    public List<Candidate> answerForWorld(Iterable<Candidate> candidates) {
        List<Candidate> home = new ArrayList<>();
        collect(candidates, home, new ArrayList<>());
        return orderHome(home);
    }

    /**
     * The whole answer, from a shard's part and a scan of the rest of the network.
     *
     * @param fromShard what {@link #answerForWorld} gave, taken on trust and in its order
     * @param network those in the searched world are passed over
     */
    public List<Candidate> merge(List<Candidate> fromShard, Iterable<Candidate> network) {
        List<Candidate> elsewhere = new ArrayList<>();
        collect(network, new ArrayList<>(), elsewhere);
        return join(fromShard, () -> withoutPlayersOf(fromShard, elsewhere));
    }

    /** Someone who has just entered the searched world can be in the shard's answer and still on record elsewhere. */
    static List<Candidate> withoutPlayersOf(List<Candidate> fromShard, List<Candidate> elsewhere) {
        Set<String> taken = new HashSet<>();
        fromShard.stream().filter(Candidate::isPlayer).forEach(each -> taken.add(each.lowerName()));
        elsewhere.removeIf(each -> taken.contains(each.lowerName()));
        return elsewhere;
    }

    List<Candidate> orderHome(List<Candidate> matches) {
        matches.sort(
                scope.nearestFirst()
                        ? Comparator.comparingDouble(geometry::distance).thenComparing(BY_NAME)
                        : BY_NAME);
        return matches;
    }

    /** Puts the ordered matches at home before the unordered rest, which it asks for only if need be, and counts. */
    List<Candidate> join(List<Candidate> home, Supplier<List<Candidate>> elsewhere) {
        List<Candidate> answer = new ArrayList<>();
        if (shuffled()) {
            answer.addAll(home);
            answer.addAll(elsewhere.get());
            Comparator<Candidate> byLot = Comparator.comparingLong(each -> each.lot(seed));
            return first(limit, answer, byLot.thenComparing(BY_NAME));
        }
        if (reversed) {
            answer.addAll(first(limit, elsewhere.get(), BY_NAME.reversed()));
            for (int i = home.size() - 1; i >= 0 && answer.size() < limit; i--) {
                answer.add(home.get(i));
            }
            return answer;
        }
        answer.addAll(home.subList(0, Math.min(limit, home.size())));
        if (answer.size() < limit) {
            List<Candidate> rest = elsewhere.get();
            int room = limit - answer.size();
            answer.addAll(room < rest.size() ? first(room, rest, BY_NAME) : Candidate.sortedByName(rest));
        }
        return answer;
    }

    /** Whether it is {@code @s} or {@code @initiator}, whose one candidate comes with the sender. */
    boolean aboutOne() {
        return selector.variable() == Variable.SELF || selector.variable() == Variable.INITIATOR;
    }

    Selector selector() {
        return selector;
    }

    Topology topology() {
        return topology;
    }

    Scope scope() {
        return scope;
    }

    Geometry geometry() {
        return geometry;
    }

    private boolean shuffled() {
        return selector.variable() == Variable.RANDOM;
    }

    private void collect(Iterable<Candidate> candidates, List<Candidate> home, List<Candidate> elsewhere) {
        for (Candidate each : aboutOne() ? theOne() : candidates) {
            if (filter.admits(each) && geometry.admits(each)) {
                if (scope.isHome(each)) {
                    home.add(each);
                } else if (!scope.confined() && each.isPlayer()) {
                    elsewhere.add(each);
                }
            }
        }
    }

    private List<Candidate> theOne() {
        Candidate one = selector.variable() == Variable.SELF ? sender.self() : sender.initiator();
        return one == null ? List.of() : List.of(one);
    }

    /** A heap spares sorting the whole network for the sake of one or two. */
    private static List<Candidate> first(int count, List<Candidate> all, Comparator<Candidate> order) {
        List<Candidate> kept = all;
        if (count < all.size()) {
            PriorityQueue<Candidate> best = new PriorityQueue<>(order.reversed());
            for (Candidate each : all) {
                if (best.size() < count || order.compare(each, best.element()) < 0) {
                    best.add(each);
                }
                if (best.size() > count) {
                    best.remove();
                }
            }
            kept = new ArrayList<>(best);
        }
        kept.sort(order);
        return kept;
    }
}
