package dev.atoll.coordinator.plugins;

import dev.atoll.common.Names;
import dev.atoll.common.Refusal;
import dev.atoll.coordinator.matches.MatchListener;
import dev.atoll.coordinator.matches.Matches;
import dev.atoll.coordinator.matchmaking.Matchmaking;
import dev.atoll.coordinator.players.Players;
import dev.atoll.coordinator.players.Transfers;
import dev.atoll.coordinator.shards.LiveShard;
import dev.atoll.coordinator.shards.ShardListener;
import dev.atoll.coordinator.shards.Shards;
import dev.atoll.v1.ArrangeMatch;
import dev.atoll.v1.EndReason;
import dev.atoll.v1.Game;
import dev.atoll.v1.Match;
import dev.atoll.v1.MatchBrief;
import dev.atoll.v1.MatchOver;
import dev.atoll.v1.Player;
import dev.atoll.v1.ShardSnapshot;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;

/** Keeps each shard told of the matches that it hosts, and makes and ends matches for plugins. */
final class PluginMatches implements MatchListener, ShardListener {
    private final Shards shards;
    private final Players players;
    private final Transfers transfers;
    private final Matchmaking matchmaking;
    private final Matches matches;

    PluginMatches(Shards shards, Players players, Transfers transfers, Matchmaking matchmaking) {
        this.shards = shards;
        this.players = players;
        this.transfers = transfers;
        this.matchmaking = matchmaking;
        this.matches = matchmaking.matches();
        shards.handlers().onNotice(MatchOver.class, this::over);
    }

    @Override
    public void connected(LiveShard shard, ShardSnapshot snapshot) {
        matches.on(shard.name()).forEach(this::tellHost);
    }

    @Override
    public void opened(Match match) {
        tellHost(match);
    }

    @Override
    public void started(Match match) {
        tellHost(match);
    }

    @Override
    public void ended(Match match) {
        tellHost(match);
    }

    CompletableFuture<MatchBrief> arrange(ArrangeMatch call) {
        Game game = matchmaking.games().require(call.getGame());
        List<String> chosen = available(game, call.getPlayersList());
        return matchmaking
                .pools()
                .take(game, transfers.arenaFingerprint(chosen.get(0), ""), chosen)
                .thenApply(arena -> {
                    try {
                        // Making the world took time.
                        available(game, chosen);
                    } catch (Refusal refusal) {
                        matchmaking.pools().giveBack(arena);
                        throw refusal;
                    }
                    chosen.forEach(matchmaking.queues()::leave);
                    return Briefs.of(matchmaking.seating().arrange(game, arena, chosen));
                });
    }

    CompletableFuture<MatchBrief> close(String name) {
        Optional<Match> match = matches.find(name);
        return matches.end(name, EndReason.END_REASON_FINISHED).thenApply(gone -> Briefs.of(match.orElseThrow()));
    }

    private void over(LiveShard shard, MatchOver notice) {
        matches.find(notice.getName())
                .filter(match -> match.getShard().equalsIgnoreCase(shard.name())
                        && match.getPlacementId().equals(notice.getPlacementId()))
                .ifPresent(match -> matches.end(
                        match.getName(),
                        notice.getReason() == EndReason.UNRECOGNIZED
                                ? EndReason.END_REASON_FINISHED
                                : notice.getReason()));
    }

    private void tellHost(Match match) {
        shards.find(match.getShard()).ifPresent(shard -> shard.peer().notice(Briefs.of(match)));
    }

    /** The players' names as they spell them. */
    private List<String> available(Game game, List<String> names) {
        if (names.stream().map(Names::key).distinct().count() < names.size()) {
            throw Refusal.badInput("a player is named twice");
        }
        if (names.size() < game.getMinPlayers() || names.size() > game.getMaxPlayers()) {
            throw Refusal.refused(game.getName() + " takes " + game.getMinPlayers() + " to " + game.getMaxPlayers()
                    + " players, not " + names.size());
        }
        return names.stream().map(players::require).map(this::available).toList();
    }

    private String available(Player player) {
        String name = player.getState().getName();
        if (matches.playedBy(name).isPresent()) {
            throw Refusal.refused(name + " is in a match");
        }
        if (!player.getState().getAlive()) {
            throw Refusal.refused(name + " has yet to respawn");
        }
        return name;
    }
}
