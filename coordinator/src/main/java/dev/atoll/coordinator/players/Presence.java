package dev.atoll.coordinator.players;

import dev.atoll.common.Names;
import dev.atoll.common.loop.Loop;
import dev.atoll.coordinator.proxies.Proxies;
import dev.atoll.coordinator.shards.Shards;
import dev.atoll.v1.Player;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** Tells a player who has quit from one who is between shards, or on a shard whose link has dropped for a moment. */
public final class Presence implements PlayerListener {
    private static final Duration SWEEP = Duration.ofMillis(250);

    /** {@code shard} is where the player was last seen, and empty if that is not known. */
    private record Absence(String player, String shard, Instant since) {}

    private final Loop loop;
    private final Shards shards;
    private final Proxies proxies;
    private final Transfers transfers;
    private final Duration grace;
    private final Map<String, Absence> absences = new HashMap<>();
    private final List<Consumer<String>> listeners = new ArrayList<>();

    /** {@code grace} is the longest that a player whom Atoll is not moving is waited for. */
    public Presence(Loop loop, Shards shards, Proxies proxies, Transfers transfers, Duration grace) {
        this.loop = loop;
        this.shards = shards;
        this.proxies = proxies;
        this.transfers = transfers;
        this.grace = grace;
        loop.every(SWEEP, () -> List.copyOf(absences.values()).forEach(this::review));
    }

    public void onQuit(Consumer<String> listener) {
        listeners.add(listener);
    }

    /** At the start of a term: a stored record names the player, who has quit unless a shard soon reports them. */
    public void expect(String player) {
        absences.put(Names.key(player), new Absence(player, "", loop.now()));
    }

    @Override
    public void joined(Player player) {
        absences.remove(Names.key(player.getState().getName()));
    }

    @Override
    public void left(Player player) {
        Absence absence = new Absence(player.getState().getName(), player.getShard(), loop.now());
        absences.put(Names.key(absence.player()), absence);
        review(absence);
    }

    private void review(Absence absence) {
        String player = absence.player();
        // The proxy moves players by itself too, for its own /server and when a shard dies.
        boolean mayReturn = shards.find(absence.shard()).isEmpty()
                || proxies.sessionOf(player).isPresent()
                || proxies.returning(player);
        if (transfers.inTransit(player)
                || (mayReturn && absence.since().plus(grace).isAfter(loop.now()))) {
            return;
        }
        absences.remove(Names.key(player));
        listeners.forEach(listener -> listener.accept(player));
    }
}
