package dev.atoll.shard.matches;

import cn.nukkit.Player;
import cn.nukkit.event.entity.EntityLevelChangeEvent;
import cn.nukkit.event.level.LevelUnloadEvent;
import cn.nukkit.level.Level;
import cn.nukkit.plugin.Plugin;
import dev.atoll.api.match.EndReason;
import dev.atoll.api.match.Game;
import dev.atoll.api.match.Match;
import dev.atoll.common.Names;
import dev.atoll.shard.engine.GameThread;
import dev.atoll.shard.engine.Host;
import dev.atoll.shard.players.Landings;
import dev.atoll.shard.players.Roster;
import dev.atoll.v1.MatchBrief;
import dev.atoll.v1.MatchState;
import dev.atoll.v1.Placement;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;

/** The games that plugins have registered, and a match for each world that the coordinator has given to one. */
public final class HostedMatches {
    private record Rules(Plugin plugin, Function<Match, Game> factory) {}

    private final Host host;
    private final Roster roster;
    private final Function<Level, Optional<Placement>> placements;
    private final HostedMatch.Venue venue;
    private final Map<String, Rules> rules = new HashMap<>();

    /** One that has ended stays until its world goes, so that it is not begun again. */
    private final Map<Level, HostedMatch> byLevel = new HashMap<>();

    public HostedMatches(Host host, Roster roster, Landings landings, Function<Level, Optional<Placement>> placements) {
        this.host = host;
        this.roster = roster;
        this.placements = placements;
        GameThread gameThread = new GameThread();
        venue = new HostedMatch.Venue(host, gameThread, new WorldEvents(host, gameThread), landings);

        host.link().onNotice(MatchBrief.class, this::follow);
        host.loop().everyTick(() -> List.copyOf(byLevel.values()).forEach(HostedMatch::tick));
        roster.onQuit(this::leaving);
        host.events().watch(EntityLevelChangeEvent.class, event -> {
            if (event.getEntity() instanceof Player player && !event.getTarget().equals(player.getLevel())) {
                leaving(player);
            }
        });
        host.events()
                .watch(
                        LevelUnloadEvent.class,
                        event -> Optional.ofNullable(byLevel.remove(event.getLevel()))
                                .ifPresent(match -> match.close(EndReason.LOST)));
    }

    public void register(Plugin plugin, String game, Function<Match, Game> factory) {
        venue.gameThread().require();
        if (!plugin.isEnabled()) {
            throw new IllegalStateException(plugin.getName() + " is not enabled");
        }
        Rules other = rules.putIfAbsent(Names.key(game), new Rules(plugin, Objects.requireNonNull(factory, "factory")));
        if (other != null) {
            throw new IllegalStateException(other.plugin().getName() + " has already registered the game " + game);
        }
    }

    public Optional<Match> in(Level level) {
        venue.gameThread().require();
        return Optional.ofNullable(byLevel.get(level))
                .filter(match -> !match.ended())
                .map(Match.class::cast);
    }

    /** Ends the matches that cannot go on without a plugin that is being disabled. */
    public void forget(Plugin plugin) {
        boolean atoll = plugin.equals(host.plugin());
        for (HostedMatch match : List.copyOf(byLevel.values())) {
            if (atoll || match.isRunBy(plugin)) {
                match.finish(atoll || !host.server().isRunning() ? EndReason.LOST : EndReason.FAILED);
            }
        }
        rules.values().removeIf(each -> each.plugin().equals(plugin));
    }

    private void follow(MatchBrief brief) {
        Level level = host.server().getLevelByName(brief.getName());
        if (level == null
                || placements
                        .apply(level)
                        .filter(placement -> placement.getId().equals(brief.getPlacementId()))
                        .isEmpty()) {
            return;
        }
        HostedMatch match = byLevel.get(level);
        if (brief.getState() == MatchState.MATCH_STATE_ENDED) {
            if (match != null) {
                match.close(EndReasons.of(brief.getEndReason()));
            }
            return;
        }
        if (match == null) {
            match = open(brief, level);
        }
        if (match.ended()) {
            match.report();
        } else if (brief.getState() == MatchState.MATCH_STATE_RUNNING) {
            match.start(brief.getPlayersList().stream()
                    .flatMap(name -> roster.find(name).stream())
                    .filter(player -> level.equals(player.getLevel()))
                    .toList());
        }
    }

    private HostedMatch open(MatchBrief brief, Level level) {
        HostedMatch match = new HostedMatch(venue, brief, level);
        byLevel.put(level, match);
        Rules game = rules.get(Names.key(brief.getGame()));
        if (game != null) {
            match.runBy(game.plugin(), game.factory());
        }
        return match;
    }

    private void leaving(Player player) {
        HostedMatch match = byLevel.get(player.getLevel());
        if (match == null) {
            return;
        }
        if (host.server().isRunning()) {
            match.leaving(player);
        } else {
            // A server that stops disconnects its players one by one, and the last of them has won nothing.
            match.finish(EndReason.LOST);
        }
    }
}
