package dev.atoll.coordinator.matches;

import com.google.protobuf.Empty;
import dev.atoll.v1.EndReason;
import dev.atoll.v1.Game;
import dev.atoll.v1.Match;
import dev.atoll.v1.MatchState;
import dev.atoll.v1.Player;
import dev.atoll.v1.Seat;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;

/** One match's record as it changes, and the clocks that are not stored with it. */
final class LiveMatch {
    private final Match.Builder record;
    /** When this leader took it on. Seats are held from then. */
    private final Instant known;

    private final CompletableFuture<Empty> cleared = new CompletableFuture<>();
    private Instant lastOccupied;

    LiveMatch(Match record, Instant now) {
        this.record = record.toBuilder();
        this.known = now;
        this.lastOccupied = now;
    }

    Match record() {
        return record.build();
    }

    String name() {
        return record.getName();
    }

    String shard() {
        return record.getShard();
    }

    String placementId() {
        return record.getPlacementId();
    }

    Game game() {
        return record.getGame();
    }

    boolean starting() {
        return record.getState() == MatchState.MATCH_STATE_STARTING;
    }

    boolean running() {
        return record.getState() == MatchState.MATCH_STATE_RUNNING;
    }

    boolean ended() {
        return record.getState() == MatchState.MATCH_STATE_ENDED;
    }

    /** Completes as the first attempt to empty and delete its world does. */
    CompletableFuture<Empty> cleared() {
        return cleared;
    }

    /** Whether the player is in its world, with a seat or without. */
    boolean holds(Player player) {
        return player.getShard().equalsIgnoreCase(shard())
                && player.getState().getWorld().equals(name());
    }

    List<Seat> seats() {
        return List.copyOf(record.getSeatsList());
    }

    Optional<Seat> seatOf(String player) {
        return record.getSeatsList().stream()
                .filter(seat -> seat.getPlayer().equalsIgnoreCase(player))
                .findFirst();
    }

    /** Whether the player has a seat, and has yet to reach it. */
    boolean awaits(String player) {
        return !ended() && seatOf(player).filter(seat -> !seat.getArrived()).isPresent();
    }

    /** Its players, then its spectators. */
    List<String> members() {
        return Stream.concat(record.getSeatsList().stream().map(Seat::getPlayer), record.getSpectatorsList().stream())
                .toList();
    }

    void arrive(String player) {
        Seat seat = seatOf(player).orElseThrow();
        record.setSeats(
                record.getSeatsList().indexOf(seat),
                seat.toBuilder().setArrived(true).build());
    }

    void addSpectator(String player) {
        remove(player);
        record.addSpectators(player);
    }

    void remove(String player) {
        seatOf(player)
                .ifPresent(seat -> record.removeSeats(record.getSeatsList().indexOf(seat)));
        List<String> others = record.getSpectatorsList().stream()
                .filter(spectator -> !spectator.equalsIgnoreCase(player))
                .toList();
        record.clearSpectators().addAllSpectators(others);
    }

    void start(Instant now) {
        record.setState(MatchState.MATCH_STATE_RUNNING).setStartedUnixMillis(now.toEpochMilli());
    }

    void end(EndReason reason) {
        record.setState(MatchState.MATCH_STATE_ENDED).setEndReason(reason);
    }

    boolean seatsLapsed(Instant now) {
        return !now.isBefore(known.plusSeconds(game().getSeatTimeoutSeconds()));
    }

    /** Why a running match is to end by now, if it is. Asked at every sweep, which is how it knows when it was idle. */
    Optional<EndReason> overdue(Instant now) {
        int lifetime = game().getMaxLifetimeSeconds();
        if (lifetime > 0 && now.toEpochMilli() >= record.getStartedUnixMillis() + lifetime * 1000L) {
            return Optional.of(EndReason.END_REASON_EXPIRED);
        }
        if (record.getSeatsCount() > 0) {
            lastOccupied = now;
            return Optional.empty();
        }
        return Optional.of(EndReason.END_REASON_IDLE)
                .filter(idle -> !now.isBefore(lastOccupied.plusSeconds(game().getIdleTimeoutSeconds())));
    }
}
