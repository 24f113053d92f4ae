package dev.atoll.coordinator.matches;

import dev.atoll.common.Refusal;
import dev.atoll.common.loop.Loop;
import dev.atoll.coordinator.messages.Messenger;
import dev.atoll.coordinator.players.Players;
import dev.atoll.coordinator.players.Transfers;
import dev.atoll.v1.EndReason;
import dev.atoll.v1.Game;
import dev.atoll.v1.GameMode;
import dev.atoll.v1.Landing;
import dev.atoll.v1.Match;
import dev.atoll.v1.MatchState;
import dev.atoll.v1.Placement;
import dev.atoll.v1.Player;
import dev.atoll.v1.Position;
import dev.atoll.v1.Seat;
import dev.atoll.v1.TextPlace;
import java.util.List;
import java.util.concurrent.CompletableFuture;

/** Moves players to their seats and spectators to a match, and starts a match once no seat is only reserved. */
public final class Seating {
    private final Loop loop;
    private final Players players;
    private final Transfers transfers;
    private final Messenger messenger;
    private final Matches matches;
    private final Homecomings homecomings;

    public Seating(
            Loop loop,
            Players players,
            Transfers transfers,
            Messenger messenger,
            Matches matches,
            Homecomings homecomings) {
        this.loop = loop;
        this.players = players;
        this.transfers = transfers;
        this.messenger = messenger;
        this.matches = matches;
        this.homecomings = homecomings;
    }

    /** Reserves a seat for each player in a world from {@link Pools#take}, and sets them on their way. */
    public Match begin(Game game, Placement arena, List<List<String>> parties) {
        return begin(Match.newBuilder(), game, arena, parties);
    }

    /** As {@link #begin}, for players whom a plugin chose. Each comes alone. */
    public Match arrange(Game game, Placement arena, List<String> chosen) {
        return begin(
                Match.newBuilder().setArranged(true),
                game,
                arena,
                chosen.stream().map(List::of).toList());
    }

    private Match begin(Match.Builder record, Game game, Placement arena, List<List<String>> parties) {
        record.setName(arena.getWorld())
                .setShard(arena.getShard())
                .setPlacementId(arena.getId())
                .setGame(game)
                .setTemplate(arena.getSpec().getTemplate())
                .setState(MatchState.MATCH_STATE_STARTING)
                .setCreatedUnixMillis(loop.now().toEpochMilli());
        for (int party = 0; party < parties.size(); party++) {
            for (String player : parties.get(party)) {
                record.addSeats(Seat.newBuilder().setPlayer(player).setParty(party));
            }
        }
        LiveMatch match = matches.open(record.build());
        messenger.tell(match.members(), MatchText.JOINING, "game", game.getDisplayName());
        matches.save(match).whenComplete((stored, failure) -> {
            if (failure == null) {
                matches.announceOpened(match);
                sendAll(match);
            } else {
                matches.end(match, EndReason.END_REASON_FAILED);
            }
        });
        return match.record();
    }

    /** Puts a player who has no seat where another is playing, as a spectator. */
    public CompletableFuture<?> spectate(String spectator, Player watched) {
        String name = watched.getState().getName();
        LiveMatch match = matches.of(name)
                .filter(found -> found.holds(watched))
                .orElseThrow(() -> Refusal.refused(name + " is still on the way to the match"));
        Landing landing = Landing.newBuilder()
                .setWorld(match.name())
                .setPosition(watched.getState().getPosition())
                .setGameMode(GameMode.GAME_MODE_SPECTATOR)
                .build();
        return transfers.send(spectator, match.shard(), landing).whenComplete((arrived, failure) -> {
            if (match.ended()) {
                homecomings.bring(spectator, match, matches.about(match, MatchText.ENDED));
            } else if (failure == null && matches.playedBy(spectator).isEmpty()) {
                matches.addSpectator(match, spectator);
                messenger.tell(
                        spectator,
                        MatchText.SPECTATING,
                        "player",
                        name,
                        "game",
                        match.game().getDisplayName());
            }
        });
    }

    /** Releases the seats that have been held too long, and starts or calls off the match if none is left waiting. */
    void review(LiveMatch match) {
        if (match.seatsLapsed(loop.now())) {
            String reason = "you did not arrive within " + match.game().getSeatTimeoutSeconds() + " s";
            match.seats().forEach(seat -> release(match, seat.getPlayer(), reason));
        }
        List<Seat> seats = match.seats();
        List<String> arrived =
                seats.stream().filter(Seat::getArrived).map(Seat::getPlayer).toList();
        if (seats.size() < match.game().getMinPlayers()) {
            matches.end(match, EndReason.END_REASON_TOO_FEW_PLAYERS);
        } else if (arrived.size() == seats.size()) {
            matches.start(match);
        } else {
            messenger.show(
                    arrived,
                    TextPlace.TEXT_PLACE_ACTION_BAR,
                    messenger.format(MatchText.WAITING_FOR_ARRIVALS, "arrived", arrived.size(), "seats", seats.size()));
        }
    }

    private void sendAll(LiveMatch match) {
        List<Position> spawns = matches.arenaOf(match)
                .map(arena -> arena.getSpec().getSpawnsList())
                .orElse(List.of());
        List<Seat> seats = match.seats();
        for (int i = 0; i < seats.size(); i++) {
            Landing.Builder landing = Landing.newBuilder()
                    .setWorld(match.name())
                    .setGameMode(match.game().getGameMode());
            if (!spawns.isEmpty()) {
                landing.setPosition(spawns.get(i % spawns.size()));
            }
            String player = seats.get(i).getPlayer();
            // A second try costs little, and may spare a whole party.
            send(match, player, landing.build())
                    .exceptionallyCompose(failure -> send(match, player, landing.build()))
                    .whenComplete((sent, failure) -> {
                        if (failure != null) {
                            release(match, player, Refusal.from(failure).getMessage());
                        }
                    });
        }
    }

    private CompletableFuture<Boolean> send(LiveMatch match, String player, Landing landing) {
        if (transfers.inTransit(player)) {
            return transfers.settled(player).thenCompose(settled -> send(match, player, landing));
        }
        return match.awaits(player)
                ? transfers.send(player, match.shard(), landing).thenApply(arrived -> true)
                : CompletableFuture.completedFuture(false);
    }

    /** A party does not play without a member who is left behind, though it does without one who has gone. */
    private void release(LiveMatch match, String player, String reason) {
        if (!match.awaits(player)) {
            return;
        }
        String game = match.game().getDisplayName();
        int party = match.seatOf(player).orElseThrow().getParty();
        matches.remove(match, player);
        homecomings.bring(player, match, messenger.format(MatchText.NOT_MOVED, "game", game, "reason", reason));
        if (players.find(player).isPresent() || transfers.inTransit(player)) {
            String news = messenger.format(MatchText.PARTY_NOT_MOVED, "game", game, "player", player);
            for (Seat seat : match.seats()) {
                if (seat.getParty() == party) {
                    matches.remove(match, seat.getPlayer());
                    homecomings.bring(seat.getPlayer(), match, news);
                }
            }
        }
    }
}
