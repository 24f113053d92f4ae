package dev.atoll.coordinator.queues;

import dev.atoll.common.loop.Loop;
import dev.atoll.coordinator.games.Games;
import dev.atoll.coordinator.matches.Pools;
import dev.atoll.coordinator.matches.Seating;
import dev.atoll.coordinator.messages.Messenger;
import dev.atoll.coordinator.players.Players;
import dev.atoll.coordinator.players.Transfers;
import dev.atoll.v1.Game;
import dev.atoll.v1.Placement;
import dev.atoll.v1.Queue;
import dev.atoll.v1.Ticket;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Turns queues into matches. Players stay in the queue until their world is ready, so that they lose nothing if it
 * cannot be made.
 */
public final class Matchmaker {
    private static final Duration SWEEP = Duration.ofMillis(200);
    private static final Duration RETRY = Duration.ofSeconds(3);
    /** For each queue and sweep, so that a crowd does not hold the loop. */
    private static final int MAX_LAUNCHES = 32;

    /** Sessions with different fingerprints cannot share a world, so each game has a queue for each. */
    private record Key(String game, String fingerprint) {}

    private final class Lane {
        private final Countdown countdown = new Countdown(messenger);
        /** The ids of the tickets that have been told that no world could be made. */
        private final Set<String> warned = new HashSet<>();
        /** After a world could not be made: when to try again, with no new countdown. */
        private Optional<Instant> retry = Optional.empty();
    }

    private final Loop loop;
    private final Players players;
    private final Transfers transfers;
    private final Messenger messenger;
    private final Games games;
    private final Tickets tickets;
    private final Pools pools;
    private final Seating seating;
    private final Map<Key, Lane> lanes = new HashMap<>();
    /** The ids of the tickets for which a world is being made. */
    private final Set<String> preparing = new HashSet<>();

    private boolean hurrying;

    public Matchmaker(
            Loop loop,
            Players players,
            Transfers transfers,
            Messenger messenger,
            Games games,
            Queues queues,
            Pools pools,
            Seating seating) {
        this.loop = loop;
        this.players = players;
        this.transfers = transfers;
        this.messenger = messenger;
        this.games = games;
        this.tickets = queues.tickets();
        this.pools = pools;
        this.seating = seating;
        loop.every(SWEEP, this::sweep);
        queues.onAdmission(game -> {
            if (game.getFullCountdownSeconds() == 0
                    && !hurrying
                    && queues.queued(game.getName()) >= game.getMaxPlayers()) {
                hurry();
            }
        });
    }

    /** The queues that are not empty, by game. */
    public List<Queue> list() {
        List<Queue> queues = new ArrayList<>();
        byLane().forEach((key, waiting) -> {
            Queue.Builder queue = Queue.newBuilder()
                    .setGame(games.require(key.game()).getName())
                    .setFingerprint(key.fingerprint())
                    .addAllTickets(waiting);
            Optional.ofNullable(lanes.get(key))
                    .flatMap(lane -> lane.countdown.secondsLeft(loop.now()))
                    .ifPresent(queue::setSecondsLeft);
            queues.add(queue.build());
        });
        queues.sort(Comparator.comparing(Queue::getGame).thenComparing(Queue::getFingerprint));
        return queues;
    }

    private Map<Key, List<Ticket>> byLane() {
        return tickets.all().stream().collect(Collectors.groupingBy(this::laneOf));
    }

    /** A party follows its leader. The lane changes if they are reconnected, or their fingerprint's shards go. */
    private Key laneOf(Ticket ticket) {
        return new Key(ticket.getGame(), transfers.arenaFingerprint(ticket.getPlayers(0), ticket.getFingerprint()));
    }

    /** A full match with no countdown has nothing to wait for, not even the next sweep. */
    private void hurry() {
        hurrying = true;
        loop.execute(() -> {
            hurrying = false;
            sweep();
        });
    }

    private void sweep() {
        Map<Key, List<Ticket>> queued = byLane();
        lanes.keySet().retainAll(queued.keySet());
        queued.forEach(
                (key, all) -> advance(games.require(key.game()), lanes.computeIfAbsent(key, k -> new Lane()), all));
    }

    private void advance(Game game, Lane lane, List<Ticket> all) {
        Instant now = loop.now();
        List<Ticket> waiting = all.stream()
                .filter(ticket -> !preparing.contains(ticket.getId()))
                .toList();
        List<Ticket> available =
                waiting.stream().filter(this::available).collect(Collectors.toCollection(ArrayList::new));
        List<Ticket> next = pick(game, available);
        if (next.isEmpty()) {
            lane.retry = Optional.empty();
        }
        lane.countdown.follow(game, lane.retry.isPresent() ? List.of() : next, waiting, now);
        if (lane.countdown.secondsLeft(now).equals(Optional.of(0))
                || lane.retry.filter(now::isAfter).isPresent()) {
            lane.countdown.reset();
            lane.retry = Optional.empty();
            // Further matches that are full have nothing to wait for either.
            int launched = 0;
            do {
                launch(game, lane, next);
                available.removeAll(new HashSet<>(next));
                next = pick(game, available);
            } while (++launched < MAX_LAUNCHES
                    && lane.retry.isEmpty()
                    && Tickets.playersOn(next).size() == game.getMaxPlayers());
        } else {
            lane.countdown.show(
                    game,
                    waiting,
                    all.stream()
                            .filter(ticket -> preparing.contains(ticket.getId()))
                            .toList(),
                    now);
        }
    }

    private void launch(Game game, Lane lane, List<Ticket> chosen) {
        chosen.forEach(ticket -> preparing.add(ticket.getId()));
        pools.take(game, laneOf(chosen.get(0)).fingerprint(), Tickets.playersOn(chosen))
                .whenComplete((arena, failure) -> {
                    chosen.forEach(ticket -> preparing.remove(ticket.getId()));
                    List<Ticket> left = chosen.stream()
                            .flatMap(ticket -> tickets.refreshed(ticket).stream())
                            .toList();
                    if (failure == null) {
                        seat(game, arena, left.stream().filter(this::available).toList());
                        lane.warned.clear();
                    } else {
                        lane.retry = Optional.of(loop.now().plus(RETRY));
                        lane.countdown.reset();
                        left.stream()
                                .filter(ticket -> lane.warned.add(ticket.getId()))
                                .forEach(ticket -> messenger.tell(
                                        ticket.getPlayersList(), QueueText.NO_ROOM, "game", game.getDisplayName()));
                    }
                });
    }

    private void seat(Game game, Placement arena, List<Ticket> chosen) {
        if (Tickets.playersOn(chosen).size() < game.getMinPlayers()) {
            pools.giveBack(arena);
            return;
        }
        chosen.forEach(tickets::remove);
        seating.begin(
                game,
                arena,
                chosen.stream().<List<String>>map(Ticket::getPlayersList).toList());
    }

    /** One who is on the death screen would respawn out of the arena, and one who is out of sight cannot be moved. */
    private boolean available(Ticket ticket) {
        return ticket.getPlayersList().stream()
                .allMatch(name -> transfers.inTransit(name)
                        || players.find(name)
                                .filter(player -> player.getState().getAlive())
                                .isPresent());
    }

    private static List<Ticket> pick(Game game, List<Ticket> available) {
        return Lineup.pick(available, Ticket::getPlayersCount, game.getMinPlayers(), game.getMaxPlayers());
    }
}
