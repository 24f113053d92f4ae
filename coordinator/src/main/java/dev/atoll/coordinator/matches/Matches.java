package dev.atoll.coordinator.matches;

import com.google.protobuf.Empty;
import dev.atoll.common.Names;
import dev.atoll.common.Refusal;
import dev.atoll.common.Words;
import dev.atoll.common.loop.Futures;
import dev.atoll.common.loop.Loop;
import dev.atoll.coordinator.messages.Messenger;
import dev.atoll.coordinator.players.Players;
import dev.atoll.coordinator.store.Store;
import dev.atoll.coordinator.store.WriteBehind;
import dev.atoll.v1.EndReason;
import dev.atoll.v1.Match;
import dev.atoll.v1.Placement;
import dev.atoll.v1.Seat;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * The directory of matches and of who is in them, and the steps that change it. {@link Seating} and {@link Referee}
 * decide when those are taken.
 */
public final class Matches {
    private static final Logger LOG = LoggerFactory.getLogger(Matches.class);

    private final Loop loop;
    private final Players players;
    private final Messenger messenger;
    private final Arenas arenas;
    private final Homecomings homecomings;
    private final WriteBehind<Match> records;
    private final Map<String, LiveMatch> byName = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    /** The players and spectators of the matches that have not ended. */
    private final Map<String, LiveMatch> byMember = new HashMap<>();

    /** Ended under an earlier leader, which did not get as far as deleting their worlds. */
    private final List<LiveMatch> uncleared = new ArrayList<>();

    private final List<MatchListener> listeners = new ArrayList<>();

    public Matches(
            Loop loop, Store store, Players players, Messenger messenger, Arenas arenas, Homecomings homecomings) {
        this.loop = loop;
        this.players = players;
        this.messenger = messenger;
        this.arenas = arenas;
        this.homecomings = homecomings;
        this.records = new WriteBehind<>(store, "matches", Match.parser());
        for (Match record : records.stored()) {
            LiveMatch match = open(record);
            arenaOf(match).ifPresent(arenas::hold);
            if (match.ended()) {
                uncleared.add(match);
            }
        }
        arenas.onGone(this::gone);
    }

    public void addListener(MatchListener listener) {
        listeners.add(listener);
    }

    /** By name. */
    public List<Match> all() {
        return byName.values().stream().map(LiveMatch::record).toList();
    }

    /** Those that one shard hosts. */
    public List<Match> on(String shard) {
        return byName.values().stream()
                .filter(match -> match.shard().equalsIgnoreCase(shard))
                .map(LiveMatch::record)
                .toList();
    }

    public Optional<Match> find(String name) {
        return Optional.ofNullable(byName.get(name)).map(LiveMatch::record);
    }

    /** The match in which the player has a seat, taken or reserved. */
    public Optional<Match> playedBy(String player) {
        return of(player).filter(match -> match.seatOf(player).isPresent()).map(LiveMatch::record);
    }

    /** How many players have a seat in a match of the game. */
    public int playing(String game) {
        return byName.values().stream()
                .filter(match -> !match.ended() && match.game().getName().equalsIgnoreCase(game))
                .mapToInt(match -> match.seats().size())
                .sum();
    }

    /** Completes once everyone has been sent to a lobby and the world is gone. Ending it again changes nothing. */
    public CompletableFuture<Empty> end(String name, EndReason reason) {
        LiveMatch match = byName.get(name);
        if (match == null) {
            return CompletableFuture.failedFuture(Refusal.notFound("no match named " + name + " exists"));
        }
        end(match, reason);
        return match.cleared().copy();
    }

    /** Takes a player, a spectator or a mere visitor out of a match, and to a lobby. False if they are in none. */
    public boolean leave(String player) {
        Optional<LiveMatch> match = of(player)
                .or(() -> players.find(player)
                        .flatMap(visitor -> Optional.ofNullable(
                                        byName.get(visitor.getState().getWorld()))
                                .filter(visited -> visited.holds(visitor))));
        match.ifPresent(left -> homecomings.bring(player, left, remove(left, player)));
        return match.isPresent();
    }

    List<LiveMatch> live() {
        return byName.values().stream().filter(match -> !match.ended()).toList();
    }

    List<LiveMatch> uncleared() {
        return List.copyOf(uncleared);
    }

    Optional<LiveMatch> of(String member) {
        return Optional.ofNullable(byMember.get(Names.key(member)));
    }

    Optional<Placement> arenaOf(LiveMatch match) {
        return arenas.find(match.name(), match.placementId());
    }

    LiveMatch open(Match record) {
        LiveMatch match = new LiveMatch(record, loop.now());
        byName.put(match.name(), match);
        if (!match.ended()) {
            match.members().forEach(member -> enrol(match, member));
        }
        return match;
    }

    CompletableFuture<Empty> save(LiveMatch match) {
        return records.put(Names.key(match.name()), match.record());
    }

    void addSpectator(LiveMatch match, String player) {
        enrol(match, player);
        match.addSpectator(player);
        save(match);
    }

    /** Frees a member's place without moving them, and returns what they are to be told unless there is more to say. */
    String remove(LiveMatch match, String member) {
        Optional<Seat> seat = match.seatOf(member);
        match.remove(member);
        byMember.remove(Names.key(member), match);
        save(match);
        if (seat.isPresent() && match.running()) {
            messenger.tell(
                    match.members(), MatchText.PLAYER_LEFT, "player", seat.get().getPlayer());
            announce(listener -> listener.playerLeft(match.record(), seat.get().getPlayer()));
        }
        return about(match, seat.isPresent() ? MatchText.YOU_LEFT : MatchText.STOPPED_SPECTATING);
    }

    void announceOpened(LiveMatch match) {
        announce(listener -> listener.opened(match.record()));
    }

    void start(LiveMatch match) {
        match.start(loop.now());
        save(match);
        LOG.info("{} started on {} with {}", match.name(), match.shard(), match.members());
        messenger.tell(match.members(), MatchText.STARTED, "game", match.game().getDisplayName());
        announce(listener -> listener.started(match.record()));
    }

    void end(LiveMatch match, EndReason reason) {
        if (match.ended()) {
            if (uncleared.remove(match)) {
                clear(match);
            }
            return;
        }
        match.end(reason);
        match.members().forEach(member -> byMember.remove(Names.key(member), match));
        save(match);
        LOG.info("{} ended: {}", match.name(), Words.of(reason));
        announce(listener -> listener.ended(match.record()));
        clear(match);
    }

    String about(LiveMatch match, MatchText text) {
        return messenger.format(text, "game", match.game().getDisplayName());
    }

    private void enrol(LiveMatch match, String member) {
        of(member).filter(other -> !other.equals(match)).ifPresent(other -> remove(other, member));
        byMember.put(Names.key(member), match);
    }

    private void clear(LiveMatch match) {
        String news = about(
                match,
                switch (match.record().getEndReason()) {
                    case END_REASON_EXPIRED -> MatchText.EXPIRED;
                    case END_REASON_TOO_FEW_PLAYERS -> MatchText.CALLED_OFF;
                    case END_REASON_LOST -> MatchText.LOST;
                    case END_REASON_FAILED -> MatchText.FAILED;
                    default -> MatchText.ENDED;
                });
        Set<String> everyone = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        everyone.addAll(match.members());
        players.in(match.shard(), match.name())
                .forEach(visitor -> everyone.add(visitor.getState().getName()));
        CompletableFuture<Empty> cleared = Futures.all(everyone.stream()
                        .map(player -> homecomings.bring(player, match, news))
                        .toList())
                .thenCompose(home -> arenaOf(match).map(arenas::discard).orElseGet(() -> {
                    forget(match);
                    return Futures.done();
                }));
        Futures.relay(cleared, match.cleared());
    }

    private void gone(Placement placement) {
        LiveMatch match = byName.get(placement.getWorld());
        if (match != null && match.placementId().equals(placement.getId())) {
            end(match, arenas.deleting(placement) ? EndReason.END_REASON_FINISHED : EndReason.END_REASON_LOST);
            forget(match);
        }
    }

    private void forget(LiveMatch match) {
        if (byName.remove(match.name(), match)) {
            records.delete(Names.key(match.name()));
        }
    }

    private void announce(Consumer<MatchListener> news) {
        for (MatchListener listener : listeners) {
            try {
                news.accept(listener);
            } catch (RuntimeException e) {
                LOG.error("A listener to matches failed", e);
            }
        }
    }
}
