package dev.atoll.coordinator.queues;

import dev.atoll.common.Names;
import dev.atoll.coordinator.store.Store;
import dev.atoll.coordinator.store.WriteBehind;
import dev.atoll.v1.Ticket;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.UUID;

/** Everyone who waits, for any game. A player is on at most one ticket. */
final class Tickets {
    private final WriteBehind<Ticket> records;
    private final NavigableMap<Long, Ticket> byRank = new TreeMap<>();
    private final Map<String, Ticket> byPlayer = new HashMap<>();

    Tickets(Store store) {
        records = new WriteBehind<>(store, "tickets", Ticket.parser());
        for (Ticket ticket : records.stored()) {
            // Two can clash only if Redis missed a deletion.
            if (byRank.containsKey(ticket.getRank())
                    || ticket.getPlayersList().stream()
                            .anyMatch(player -> of(player).isPresent())) {
                records.delete(ticket.getId());
            } else {
                index(ticket);
            }
        }
    }

    /** First to last. */
    List<Ticket> all() {
        return List.copyOf(byRank.values());
    }

    List<Ticket> forGame(String game) {
        return byRank.values().stream()
                .filter(ticket -> ticket.getGame().equalsIgnoreCase(game))
                .toList();
    }

    Optional<Ticket> of(String player) {
        return Optional.ofNullable(byPlayer.get(Names.key(player)));
    }

    /** The ticket as it is now, which may be without some of its players. */
    Optional<Ticket> refreshed(Ticket ticket) {
        return Optional.ofNullable(byRank.get(ticket.getRank()))
                .filter(present -> present.getId().equals(ticket.getId()));
    }

    void addLast(String game, List<String> players, String fingerprint) {
        add(game, players, fingerprint, byRank.isEmpty() ? 0 : byRank.lastKey() + 1);
    }

    void addFirst(String game, List<String> players, String fingerprint) {
        add(game, players, fingerprint, byRank.isEmpty() ? 0 : byRank.firstKey() - 1);
    }

    void remove(Ticket ticket) {
        byRank.remove(ticket.getRank());
        ticket.getPlayersList().forEach(player -> byPlayer.remove(Names.key(player)));
        records.delete(ticket.getId());
    }

    /** The others on the player's ticket keep their place. */
    void strike(String player) {
        Ticket ticket = byPlayer.remove(Names.key(player));
        if (ticket == null) {
            return;
        }
        List<String> rest = ticket.getPlayersList().stream()
                .filter(other -> !other.equalsIgnoreCase(player))
                .toList();
        if (rest.isEmpty()) {
            remove(ticket);
        } else {
            save(ticket.toBuilder().clearPlayers().addAllPlayers(rest).build());
        }
    }

    static List<String> playersOn(List<Ticket> tickets) {
        return tickets.stream()
                .flatMap(ticket -> ticket.getPlayersList().stream())
                .toList();
    }

    private void add(String game, List<String> players, String fingerprint, long rank) {
        players.forEach(this::strike);
        save(Ticket.newBuilder()
                .setId(UUID.randomUUID().toString())
                .setGame(Names.key(game))
                .addAllPlayers(players)
                .setFingerprint(fingerprint)
                .setRank(rank)
                .build());
    }

    private void save(Ticket ticket) {
        index(ticket);
        records.put(ticket.getId(), ticket);
    }

    private void index(Ticket ticket) {
        byRank.put(ticket.getRank(), ticket);
        ticket.getPlayersList().forEach(player -> byPlayer.put(Names.key(player), ticket));
    }
}
