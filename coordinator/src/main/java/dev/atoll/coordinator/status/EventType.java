package dev.atoll.coordinator.status;

import dev.atoll.common.Names;
import dev.atoll.common.Refusal;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What can happen on a network. */
public enum EventType {
    LEADER_ELECTED,
    REDIS_LOST,
    REDIS_REGAINED,
    SHARD_CONNECTED,
    SHARD_DISCONNECTED,
    SHARD_READY,
    SHARD_DRAINING,
    SHARD_UNRESPONSIVE,
    PROXY_CONNECTED,
    PROXY_DISCONNECTED,
    WORLD_LOADED,
    WORLD_UNLOADED,
    MATCH_STARTED,
    MATCH_ENDED,
    PLAYER_JOINED,
    PLAYER_MOVED,
    PLAYER_LEFT,
    REGISTRY_CHANGED,
    ROLLOUT_CHANGED,
    MAINTENANCE_CHANGED;

    private final String word = Names.key(name()).replace('_', '.');

    /** The types that each word names, in full or by what comes before the dot. No words name them all. */
    static Set<EventType> named(List<String> words) {
        Set<EventType> named = new HashSet<>(words.isEmpty() ? List.of(values()) : List.of());
        for (String given : words) {
            List<EventType> matching = Stream.of(values())
                    .filter(type -> (type.word + ".").startsWith(Names.key(given) + "."))
                    .toList();
            if (matching.isEmpty()) {
                throw Refusal.badInput("there is no event type '" + given + "'; the types are "
                        + Stream.of(values()).map(EventType::word).collect(Collectors.joining(", ")));
            }
            named.addAll(matching);
        }
        return named;
    }

    /** Such as {@code shard.connected}. */
    public String word() {
        return word;
    }

    String topic() {
        return word.substring(0, word.indexOf('.'));
    }
}
