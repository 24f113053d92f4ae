package dev.atoll.coordinator.matches;

import dev.atoll.common.loop.Loop;
import dev.atoll.coordinator.players.PlayerListener;
import dev.atoll.coordinator.players.Players;
import dev.atoll.coordinator.players.Transfers;
import dev.atoll.coordinator.shards.LiveShard;
import dev.atoll.coordinator.shards.Shards;
import dev.atoll.v1.EndReason;
import dev.atoll.v1.Placement;
import dev.atoll.v1.Player;
import dev.atoll.v1.ShardStatus;
import java.time.Duration;
import java.util.Optional;

/**
 * Holds each match to what the shards report and to its time limits. Being in its world is what makes a member: it
 * does not matter how a player got out, nor whether this leader saw it happen.
 */
public final class Referee implements PlayerListener {
    private static final Duration SWEEP = Duration.ofMillis(250);

    private final Loop loop;
    private final Shards shards;
    private final Players players;
    private final Transfers transfers;
    private final Matches matches;
    private final Seating seating;
    private final Homecomings homecomings;
    private final Arenas arenas;
    private final Outages outages;

    public Referee(
            Loop loop,
            Shards shards,
            Players players,
            Transfers transfers,
            Matches matches,
            Seating seating,
            Homecomings homecomings,
            Arenas arenas,
            Outages outages) {
        this.loop = loop;
        this.shards = shards;
        this.players = players;
        this.transfers = transfers;
        this.matches = matches;
        this.seating = seating;
        this.homecomings = homecomings;
        this.arenas = arenas;
        this.outages = outages;
        loop.every(SWEEP, this::sweep);
    }

    @Override
    public void joined(Player player) {
        moved(player);
        // A proxy takes the players of a dead shard to a lobby. Only a new arrival shows that: when a link drops, a
        // player can also seem to be back on a shard that has yet to notice that they left it.
        String name = player.getState().getName();
        matches.of(name)
                .filter(match ->
                        !match.awaits(name) && shards.find(match.shard()).isEmpty())
                // Under a new leader every shard is away at first, and that is no fault of theirs.
                .filter(match -> outages.wentDown(match.shard()))
                .ifPresent(match -> cutOff(match, name));
    }

    @Override
    public void changed(Player before, Player after) {
        if (!Players.sameWorld(before, after)) {
            moved(after);
        }
    }

    @Override
    public void left(Player player) {
        moved(player);
    }

    private void sweep() {
        matches.live().forEach(this::review);
        // Only the shard can say who is still in the world.
        matches.uncleared().stream()
                .filter(match -> shards.find(match.shard()).isPresent() || outages.lost(match.shard()))
                .forEach(match -> matches.end(match, match.record().getEndReason()));
    }

    private void moved(Player player) {
        String name = player.getState().getName();
        matches.of(name).ifPresent(match -> locate(match, name));
    }

    private void review(LiveMatch match) {
        if (matches.arenaOf(match).isEmpty() || outages.lost(match.shard())) {
            matches.end(match, EndReason.END_REASON_LOST);
        }
        match.members().forEach(member -> locate(match, member));
        // While the shard is away, who is in the world is not known.
        if (shards.find(match.shard()).isEmpty()) {
            return;
        }
        if (match.starting()) {
            seating.review(match);
        } else if (match.running()) {
            match.overdue(loop.now()).ifPresent(reason -> matches.end(match, reason));
        }
    }

    private void locate(LiveMatch match, String member) {
        if (match.ended()) {
            return;
        }
        Optional<Player> player = players.find(member);
        boolean inside = player.filter(match::holds).isPresent();
        if (match.awaits(member)) {
            if (inside) {
                match.arrive(member);
            }
        } else if (!inside) {
            outside(match, member, player.isPresent() || transfers.inTransit(member));
        }
    }

    private void outside(LiveMatch match, String member, boolean online) {
        Optional<Placement> arena = matches.arenaOf(match);
        if (arena.filter(arenas::deleting).isPresent()) {
            matches.end(match, EndReason.END_REASON_FINISHED);
            return;
        }
        Optional<ShardStatus> status = shards.find(match.shard()).map(LiveShard::status);
        if (status.equals(Optional.of(ShardStatus.SHARD_STATUS_UNRESPONSIVE))) {
            cutOff(match, member);
        } else if (status.isPresent()) {
            String news = matches.remove(match, member);
            if (online) {
                homecomings.bring(member, match, news);
            }
        }
    }

    private void cutOff(LiveMatch match, String member) {
        matches.remove(match, member);
        homecomings.bring(member, match, matches.about(match, MatchText.LOST));
    }
}
