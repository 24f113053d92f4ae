package dev.atoll.coordinator.status;

import com.google.common.collect.Lists;
import dev.atoll.coordinator.election.Term;
import dev.atoll.v1.ListEventsRequest;
import dev.atoll.v1.ListEventsResponse;
import dev.atoll.v1.NetworkEvent;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;

/** The latest events of a term. Each topic has its own allowance, so that busy players never push out a lost shard. */
public final class Events {
    static final int KEPT_PER_TOPIC = 1000;

    private record Entry(EventType type, NetworkEvent event) {}

    private final Term term;
    private final Map<String, Deque<Entry>> byTopic = new HashMap<>();
    private final Map<EventType, Long> lastDropped = new EnumMap<>(EventType.class);
    private final List<Consumer<EventType>> listeners = new ArrayList<>();
    private long sequence;

    Events(Term term) {
        this.term = term;
    }

    /** The listener is first told of those that are kept. */
    public void onEvent(Consumer<EventType> listener) {
        byTopic.values().forEach(kept -> kept.forEach(entry -> listener.accept(entry.type())));
        listeners.add(listener);
    }

    void add(EventType type, String subject, String text) {
        Deque<Entry> kept = byTopic.computeIfAbsent(type.topic(), topic -> new ArrayDeque<>());
        if (kept.size() == KEPT_PER_TOPIC) {
            Entry dropped = kept.removeFirst();
            lastDropped.put(dropped.type(), dropped.event().getSequence());
        }
        kept.addLast(new Entry(
                type,
                NetworkEvent.newBuilder()
                        .setSequence(++sequence)
                        .setUnixMillis(term.loop().now().toEpochMilli())
                        .setType(type.word())
                        .setSubject(subject)
                        .setText(text)
                        .build()));
        listeners.forEach(listener -> listener.accept(type));
    }

    ListEventsResponse list(ListEventsRequest request) {
        Set<EventType> types = EventType.named(request.getTypesList());
        long after = request.getEpoch() == term.epoch() ? request.getAfterSequence() : 0;
        String subject = request.getSubject();
        return ListEventsResponse.newBuilder()
                .addAllEvents(newest(
                        request.hasLimit() ? Integer.toUnsignedLong(request.getLimit()) : Long.MAX_VALUE,
                        after,
                        entry -> types.contains(entry.type())
                                && (subject.isEmpty()
                                        || subject.equalsIgnoreCase(
                                                entry.event().getSubject()))))
                .setEpoch(term.epoch())
                .setLastSequence(sequence)
                .setIncomplete(types.stream().anyMatch(type -> lastDropped.getOrDefault(type, 0L) > Math.max(0, after)))
                .build();
    }

    List<NetworkEvent> newestApartFromPlayers(int limit) {
        return newest(limit, 0, entry -> !entry.type().word().startsWith("player."));
    }

    private List<NetworkEvent> newest(long limit, long after, Predicate<Entry> wanted) {
        return Lists.reverse(byTopic.values().stream()
                .flatMap(Deque::stream)
                .filter(entry -> entry.event().getSequence() > after && wanted.test(entry))
                .map(Entry::event)
                .sorted(Comparator.comparingLong(NetworkEvent::getSequence).reversed())
                .limit(limit)
                .toList());
    }
}
