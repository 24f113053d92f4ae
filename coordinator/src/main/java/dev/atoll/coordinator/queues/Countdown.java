package dev.atoll.coordinator.queues;

import dev.atoll.coordinator.messages.Messenger;
import dev.atoll.v1.Game;
import dev.atoll.v1.TextPlace;
import dev.atoll.v1.Ticket;
import java.time.Duration;
import java.time.Instant;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** One queue's clock, and what its players see of it. */
final class Countdown {
    /** Less than the time for which the action bar keeps its text. */
    private static final Duration REFRESH = Duration.ofSeconds(1);

    private final Messenger messenger;
    private @Nullable Instant deadline;
    private Set<String> counted = Set.of();
    private Instant nextShown = Instant.MIN;

    Countdown(Messenger messenger) {
        this.messenger = messenger;
    }

    /** Starts, shortens or cancels it. {@code next} are those who would play now; none if they are too few. */
    void follow(Game game, List<Ticket> next, List<Ticket> waiting, Instant now) {
        List<String> players = Tickets.playersOn(next);
        Instant before = deadline;
        if (players.isEmpty()) {
            List<String> letDown = Tickets.playersOn(waiting).stream()
                    .filter(counted::contains)
                    .toList();
            messenger.tell(letDown, QueueText.COUNTDOWN_CANCELLED, "game", game.getDisplayName());
            deadline = null;
        } else {
            Instant latest = now.plusSeconds(
                    players.size() == game.getMaxPlayers()
                            ? game.getFullCountdownSeconds()
                            : game.getCountdownSeconds());
            if (before == null || latest.isBefore(before)) {
                deadline = latest;
                counted = Set.of();
            }
            int seconds = secondsLeft(now).orElseThrow();
            if (seconds > 0) {
                List<String> untold = players.stream()
                        .filter(player -> !counted.contains(player))
                        .toList();
                messenger.tell(untold, QueueText.COUNTDOWN_STARTED, "game", game.getDisplayName(), "seconds", seconds);
            }
        }
        Set<String> counting = new HashSet<>(players);
        if (!counting.equals(counted)) {
            nextShown = now;
        }
        counted = counting;
    }

    /** Rounded up. Empty unless it is running. */
    Optional<Integer> secondsLeft(Instant now) {
        return Optional.ofNullable(deadline).map(end ->
                (int) Math.max(0, (Duration.between(now, end).toMillis() + 999) / 1000));
    }

    /** Those whom it counted for are on their way. */
    void reset() {
        deadline = null;
        counted = Set.of();
    }

    /** Keeps each ticket's place, and the time that is left, on its players' action bars. */
    void show(Game game, List<Ticket> waiting, List<Ticket> preparing, Instant now) {
        if (now.isBefore(nextShown)) {
            return;
        }
        // On the countdown's own seconds, so that none is skipped or shown twice.
        nextShown = deadline == null || !deadline.isAfter(now)
                ? now.plus(REFRESH)
                : deadline.minusSeconds(secondsLeft(now).orElseThrow() - 1L);
        int total = Tickets.playersOn(waiting).size();
        int position = 1;
        for (Ticket ticket : waiting) {
            QueueText text = counted.contains(ticket.getPlayers(0)) ? QueueText.COUNTDOWN : QueueText.WAITING;
            show(
                    ticket,
                    messenger.format(
                            text,
                            "game",
                            game.getDisplayName(),
                            "position",
                            position,
                            "waiting",
                            total,
                            "players",
                            counted.size(),
                            "min",
                            game.getMinPlayers(),
                            "max",
                            game.getMaxPlayers(),
                            "seconds",
                            secondsLeft(now).orElse(0)));
            position += ticket.getPlayersCount();
        }
        preparing.forEach(ticket -> show(ticket, messenger.format(QueueText.PREPARING, "game", game.getDisplayName())));
    }

    private void show(Ticket ticket, String text) {
        messenger.show(ticket.getPlayersList(), TextPlace.TEXT_PLACE_ACTION_BAR, text);
    }
}
