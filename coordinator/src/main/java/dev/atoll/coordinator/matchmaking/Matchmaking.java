package dev.atoll.coordinator.matchmaking;

import dev.atoll.common.loop.Loop;
import dev.atoll.coordinator.drain.DrainService;
import dev.atoll.coordinator.drain.Drains;
import dev.atoll.coordinator.election.Term;
import dev.atoll.coordinator.games.Games;
import dev.atoll.coordinator.ingame.PlayerCommands;
import dev.atoll.coordinator.matches.Arenas;
import dev.atoll.coordinator.matches.Homecomings;
import dev.atoll.coordinator.matches.Matches;
import dev.atoll.coordinator.matches.Outages;
import dev.atoll.coordinator.matches.Pools;
import dev.atoll.coordinator.matches.Referee;
import dev.atoll.coordinator.matches.Seating;
import dev.atoll.coordinator.messages.Messenger;
import dev.atoll.coordinator.parties.Parties;
import dev.atoll.coordinator.parties.PartyCommand;
import dev.atoll.coordinator.players.Players;
import dev.atoll.coordinator.players.Presence;
import dev.atoll.coordinator.players.Transfers;
import dev.atoll.coordinator.proxies.Proxies;
import dev.atoll.coordinator.queues.Matchmaker;
import dev.atoll.coordinator.queues.Queues;
import dev.atoll.coordinator.shards.Shards;
import dev.atoll.coordinator.worlds.Placements;
import dev.atoll.coordinator.worlds.Worlds;
import io.grpc.BindableService;

/** Everything about games that a leader holds. */
public record Matchmaking(
        Games games,
        Presence presence,
        Parties parties,
        Queues queues,
        Matchmaker matchmaker,
        Pools pools,
        Seating seating,
        Matches matches,
        Drains drains,
        BindableService gameService,
        BindableService matchService,
        BindableService drainService) {
    /** Adds listeners, which must come after those that keep {@code players} and {@code transfers} up to date. */
    public static Matchmaking start(
            Term term,
            MatchmakingSettings settings,
            Shards shards,
            Proxies proxies,
            Players players,
            Transfers transfers,
            Placements placements,
            Worlds worlds,
            Games games,
            Messenger messenger,
            PlayerCommands commands) {
        Loop loop = term.loop();
        Presence presence = new Presence(loop, shards, proxies, transfers, settings.reconnectGrace());
        Outages outages = new Outages(loop, settings.reconnectGrace());
        Parties parties = new Parties(term.store(), presence, messenger);
        Arenas arenas = new Arenas(loop, games, placements, worlds);
        Pools pools = new Pools(loop, shards, players, transfers, games, arenas, outages);
        Homecomings homecomings = new Homecomings(loop, shards, players, transfers, messenger, parties);
        Matches matches = new Matches(loop, term.store(), players, messenger, arenas, homecomings);
        Seating seating = new Seating(loop, players, transfers, messenger, matches, homecomings);
        Queues queues = new Queues(term.store(), players, presence, transfers, messenger, games, parties, matches);
        Matchmaker matchmaker = new Matchmaker(loop, players, transfers, messenger, games, queues, pools, seating);
        Drains drains = new Drains(loop, shards, players, transfers, placements, messenger, parties);

        shards.addListener(outages);
        shards.addListener(pools);
        players.addListener(pools);
        players.addListener(
                new Referee(loop, shards, players, transfers, matches, seating, homecomings, arenas, outages));
        players.addListener(homecomings);
        players.addListener(presence);
        parties.addListener(queues);
        matches.addListener(queues);
        new PlayCommands(players, queues, matches, seating).register(commands);
        new PartyCommand(loop, players, messenger, parties, settings.inviteTimeout(), settings.maxPartySize())
                .register(commands, presence);

        return new Matchmaking(
                games,
                presence,
                parties,
                queues,
                matchmaker,
                pools,
                seating,
                matches,
                drains,
                new GameService(games, queues, matches, pools, arenas),
                new MatchService(matches, matchmaker),
                new DrainService(drains));
    }
}
