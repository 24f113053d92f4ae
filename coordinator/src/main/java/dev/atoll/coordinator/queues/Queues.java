package dev.atoll.coordinator.queues;

import dev.atoll.coordinator.games.Games;
import dev.atoll.coordinator.matches.MatchListener;
import dev.atoll.coordinator.matches.MatchText;
import dev.atoll.coordinator.matches.Matches;
import dev.atoll.coordinator.messages.Messenger;
import dev.atoll.coordinator.parties.Parties;
import dev.atoll.coordinator.players.Players;
import dev.atoll.coordinator.players.Presence;
import dev.atoll.coordinator.players.Transfers;
import dev.atoll.coordinator.store.Store;
import dev.atoll.v1.EndReason;
import dev.atoll.v1.Game;
import dev.atoll.v1.Match;
import dev.atoll.v1.Seat;
import dev.atoll.v1.TextPlace;
import dev.atoll.v1.Ticket;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Joining and leaving the queues. A party waits as one, for one game. Players are told every outcome from here. */
public final class Queues implements Parties.Listener, MatchListener {
    private final Players players;
    private final Transfers transfers;
    private final Messenger messenger;
    private final Games games;
    private final Parties parties;
    private final Matches matches;
    private final Tickets tickets;
    private Consumer<Game> admitted = game -> {};

    public Queues(
            Store store,
            Players players,
            Presence presence,
            Transfers transfers,
            Messenger messenger,
            Games games,
            Parties parties,
            Matches matches) {
        this.players = players;
        this.transfers = transfers;
        this.messenger = messenger;
        this.games = games;
        this.parties = parties;
        this.matches = matches;
        this.tickets = new Tickets(store);
        tickets.all().stream()
                .filter(ticket -> games.find(ticket.getGame()).isEmpty())
                .forEach(tickets::remove);
        Tickets.playersOn(tickets.all()).forEach(presence::expect);
        presence.onQuit(tickets::strike);
        games.onChange(this::changed);
        games.onDelete(this::deleted);
    }

    /** How many players wait for the game. */
    public int queued(String game) {
        return tickets.forGame(game).stream().mapToInt(Ticket::getPlayersCount).sum();
    }

    /** How many players have a seat in a match of the game. */
    public int playing(String game) {
        return matches.playing(game);
    }

    /** Queues the player and their party, in place of any other game. Returns whether they now wait for this one. */
    public boolean join(String player, String gameName) {
        Optional<Game> found = games.find(gameName);
        if (found.isEmpty()) {
            offer(player, gameName);
            return false;
        }
        Game game = found.get();
        if (tickets.of(player)
                .filter(ticket -> ticket.getGame().equalsIgnoreCase(gameName))
                .isPresent()) {
            messenger.tell(player, QueueText.ALREADY_QUEUED, "game", game.getDisplayName());
            return true;
        }
        if (!parties.leaderOf(player).equalsIgnoreCase(player)) {
            messenger.tell(player, QueueText.LEADER_ONLY, "leader", parties.leaderOf(player));
            return false;
        }
        if (matches.playedBy(player).isPresent()) {
            messenger.tell(player, MatchText.LEAVE_FIRST);
            return false;
        }
        return admit(game, parties.groupOf(player));
    }

    /** Tells the player which games there are. {@code asked} is the name that they gave, if any. */
    public void offer(String player, String asked) {
        String names = games.all().stream().map(Game::getName).collect(Collectors.joining(", "));
        if (names.isEmpty()) {
            messenger.tell(player, QueueText.NO_GAMES);
        } else {
            messenger.tell(
                    player, asked.isEmpty() ? QueueText.GAMES : QueueText.NO_SUCH_GAME, "name", asked, "games", names);
        }
    }

    /** Takes the player out of their queue, and their party with them. False if they are in none. */
    public boolean leave(String player) {
        Optional<Ticket> held = tickets.of(player);
        held.ifPresent(ticket -> {
            tickets.remove(ticket);
            for (String member : ticket.getPlayersList()) {
                QueueText text = member.equalsIgnoreCase(player) ? QueueText.LEFT : QueueText.PARTY_LEFT;
                messenger.tell(member, text, "game", titleOf(ticket), "player", player);
            }
        });
        return held.isPresent();
    }

    /** The new member gives up their own place, and a waiting party queues anew with them. */
    @Override
    public void joined(String player, String leader) {
        leave(player);
        tickets.of(leader).ifPresent(ticket -> {
            tickets.remove(ticket);
            if (!admit(games.require(ticket.getGame()), parties.groupOf(leader))) {
                messenger.tell(ticket.getPlayersList(), QueueText.LEFT, "game", titleOf(ticket));
            }
        });
    }

    @Override
    public void left(String player) {
        tickets.of(player).ifPresent(ticket -> messenger.tell(player, QueueText.LEFT, "game", titleOf(ticket)));
        tickets.strike(player);
    }

    /** Those who were let down by others who did not come go back to the front. */
    @Override
    public void ended(Match match) {
        Optional<Game> game = games.find(match.getGame().getName());
        if (match.getEndReason() != EndReason.END_REASON_TOO_FEW_PLAYERS || match.getArranged() || game.isEmpty()) {
            return;
        }
        List<String> seated = match.getSeatsList().stream().map(Seat::getPlayer).toList();
        for (int i = seated.size() - 1; i >= 0; i--) {
            String player = seated.get(i);
            List<String> group = parties.groupOf(player);
            boolean present = players.find(player).isPresent() || transfers.inTransit(player);
            if (present
                    && group.get(0).equalsIgnoreCase(player)
                    && seated.containsAll(group)
                    && obstacle(game.get(), group).isEmpty()) {
                tickets.addFirst(game.get().getName(), group, fingerprintOf(group));
                messenger.tell(group, QueueText.REQUEUED, "game", game.get().getDisplayName());
            }
        }
    }

    /** Told when someone has joined the queue of a game. */
    void onAdmission(Consumer<Game> listener) {
        admitted = listener;
    }

    Tickets tickets() {
        return tickets;
    }

    private boolean admit(Game game, List<String> group) {
        Optional<String> obstacle = obstacle(game, group);
        if (obstacle.isPresent()) {
            messenger.show(group, TextPlace.TEXT_PLACE_UNSPECIFIED, obstacle.get());
            return false;
        }
        tickets.addLast(game.getName(), group, fingerprintOf(group));
        admitted.accept(game);
        String title = game.getDisplayName();
        messenger.tell(group.get(0), QueueText.JOINED, "game", title);
        messenger.tell(group.subList(1, group.size()), QueueText.PARTY_JOINED, "game", title, "player", group.get(0));
        return true;
    }

    private Optional<String> obstacle(Game game, List<String> group) {
        String fingerprint = fingerprintOf(group);
        return tooLarge(game, group)
                .or(() -> group.stream()
                        .filter(member -> matches.playedBy(member).isPresent())
                        .findFirst()
                        .map(member -> messenger.format(QueueText.MEMBER_PLAYING, "player", member)))
                .or(() -> group.stream()
                        .filter(member -> !transfers.reconnectable(member))
                        .filter(member -> fingerprintOf(member).anyMatch(own -> !own.equals(fingerprint)))
                        .findFirst()
                        .map(member -> messenger.format(QueueText.MEMBER_APART, "player", member)));
    }

    private Optional<String> tooLarge(Game game, List<String> group) {
        int max = game.getMaxPlayers();
        return group.size() <= max
                ? Optional.empty()
                : Optional.of(messenger.format(
                        QueueText.PARTY_TOO_LARGE, "size", group.size(), "game", game.getDisplayName(), "max", max));
    }

    private String fingerprintOf(List<String> group) {
        return group.stream().flatMap(this::fingerprintOf).findFirst().orElse("");
    }

    private Stream<String> fingerprintOf(String player) {
        return transfers.fingerprintOf(player).stream();
    }

    private void changed(Game game) {
        for (Ticket ticket : tickets.forGame(game.getName())) {
            tooLarge(game, ticket.getPlayersList()).ifPresent(news -> {
                tickets.remove(ticket);
                messenger.show(ticket.getPlayersList(), TextPlace.TEXT_PLACE_UNSPECIFIED, news);
            });
        }
    }

    private void deleted(Game game) {
        for (Ticket ticket : tickets.forGame(game.getName())) {
            tickets.remove(ticket);
            messenger.tell(ticket.getPlayersList(), QueueText.GAME_DELETED, "game", game.getDisplayName());
        }
    }

    private String titleOf(Ticket ticket) {
        return games.require(ticket.getGame()).getDisplayName();
    }
}
