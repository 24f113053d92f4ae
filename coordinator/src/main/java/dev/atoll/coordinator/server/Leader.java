package dev.atoll.coordinator.server;

import dev.atoll.common.loop.Loop;
import dev.atoll.coordinator.blobs.BlobService;
import dev.atoll.coordinator.blobs.Blobs;
import dev.atoll.coordinator.commands.Routing;
import dev.atoll.coordinator.drain.Departures;
import dev.atoll.coordinator.election.LeaderService;
import dev.atoll.coordinator.election.Term;
import dev.atoll.coordinator.enchantments.EnchantCommand;
import dev.atoll.coordinator.games.Games;
import dev.atoll.coordinator.ingame.PlayerCommands;
import dev.atoll.coordinator.logins.Logins;
import dev.atoll.coordinator.maintenance.MaintenanceMode;
import dev.atoll.coordinator.matchmaking.Matchmaking;
import dev.atoll.coordinator.messages.Messenger;
import dev.atoll.coordinator.playerdata.PlayerDataService;
import dev.atoll.coordinator.players.Destinations;
import dev.atoll.coordinator.players.Impersonation;
import dev.atoll.coordinator.players.PlayerService;
import dev.atoll.coordinator.players.Players;
import dev.atoll.coordinator.players.Transfers;
import dev.atoll.coordinator.plugins.PluginApi;
import dev.atoll.coordinator.proxies.Proxies;
import dev.atoll.coordinator.proxies.RoutePublisher;
import dev.atoll.coordinator.recovery.Recovery;
import dev.atoll.coordinator.registry.Registry;
import dev.atoll.coordinator.rollout.RolloutService;
import dev.atoll.coordinator.rpc.LinkService;
import dev.atoll.coordinator.rpc.Links;
import dev.atoll.coordinator.selection.Selections;
import dev.atoll.coordinator.shards.Shards;
import dev.atoll.coordinator.social.Social;
import dev.atoll.coordinator.status.DiagnosisService;
import dev.atoll.coordinator.status.Observed;
import dev.atoll.coordinator.status.OverviewService;
import dev.atoll.coordinator.status.ShardService;
import dev.atoll.coordinator.status.StatusService;
import dev.atoll.coordinator.templates.ShardCaches;
import dev.atoll.coordinator.templates.TemplateService;
import dev.atoll.coordinator.templates.Templates;
import dev.atoll.coordinator.ticking.TickingAreaService;
import dev.atoll.coordinator.ticking.TickingCommand;
import dev.atoll.coordinator.worlds.Placements;
import dev.atoll.coordinator.worlds.Placer;
import dev.atoll.coordinator.worlds.Reconciler;
import dev.atoll.coordinator.worlds.WorldService;
import dev.atoll.coordinator.worlds.Worlds;
import io.grpc.BindableService;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Builds everything that a leader holds, for one term. Listeners are told of a change in the order given here. */
final class Leader {
    private final Term term;
    private final Loop loop;
    private final CoordinatorSettings settings;
    private final List<BindableService> services = new ArrayList<>();

    private final Shards shards;
    private final Proxies proxies = new Proxies();
    private final Templates templates;
    private final Registry registry;
    private final Placements placements;
    private final Players players;
    private final Transfers transfers;
    private final Worlds worlds;
    private final Messenger messenger;
    private final PlayerCommands commands;
    private final Selections selections;

    static List<BindableService> services(Term term, CoordinatorSettings settings) {
        Leader leader = new Leader(term, settings);
        Matchmaking matchmaking = leader.serveGames();
        leader.serveOperators(matchmaking);
        leader.servePlugins(matchmaking);
        return List.copyOf(leader.services);
    }

    /** The state that every feature works on. */
    private Leader(Term term, CoordinatorSettings settings) {
        this.term = term;
        this.loop = term.loop();
        this.settings = settings;
        shards = new Shards(loop, term.store());
        Blobs blobs = new Blobs(loop, term.store());
        templates = new Templates(loop, term.store(), blobs);
        ShardCaches caches = new ShardCaches(shards);
        Logins logins = new Logins(loop, term.store(), shards, proxies);
        registry = new Registry(term, shards, proxies, blobs);
        placements = new Placements(term.store());
        players = new Players(placements::gameIn);
        players.believe(proxies::confirms);
        Impersonation.forbid(shards, players);
        transfers = new Transfers(loop, shards, players, proxies);
        worlds = new Worlds(
                loop, shards, players, placements, new Placer(shards, players, placements, templates, caches));
        Destinations destinations = new Destinations(shards);
        messenger = new Messenger(settings.messages(), shards, players, transfers);
        commands = new PlayerCommands(shards, messenger);
        selections = new Selections(shards, players, transfers);
        Routing routing =
                new Routing(term, settings.routing(), shards, players, transfers, selections, messenger, commands);
        new Recovery(
                loop,
                proxies,
                players,
                transfers,
                settings.messages(),
                settings.matchmaking().reconnectGrace());
        new TickingCommand(players, destinations).register(commands);
        EnchantCommand.serve(shards, selections, transfers, messenger, commands);

        shards.addListener(new Reconciler(loop, placements, worlds));
        shards.addListener(players);
        shards.addListener(caches);
        shards.addListener(new RoutePublisher(loop, proxies, players::countOn));
        players.addListener(transfers);
        shards.addListener(commands);

        Collections.addAll(
                services,
                new PlayerService(players, transfers, destinations),
                new WorldService(worlds),
                new BlobService(loop, blobs),
                new TemplateService(templates, caches, shards),
                new TickingAreaService(destinations),
                registry.service(),
                logins.service(),
                routing.service());
    }

    private Matchmaking serveGames() {
        Games games = new Games(term.store(), templates);
        Matchmaking matchmaking = Matchmaking.start(
                term,
                settings.matchmaking(),
                shards,
                proxies,
                players,
                transfers,
                placements,
                worlds,
                games,
                messenger,
                commands);
        new Departures(shards, proxies, players, transfers, matchmaking.drains()).serve();
        new Social(loop, shards, players, messenger, commands)
                .everyday(transfers, proxies, selections, settings.chat())
                .staffPanel(placements, worlds)
                .games(matchmaking.games(), matchmaking.queues());
        Collections.addAll(services, matchmaking.gameService(), matchmaking.matchService(), matchmaking.drainService());
        return matchmaking;
    }

    private void serveOperators(Matchmaking matchmaking) {
        RolloutService rollouts = new RolloutService(
                term, shards, proxies, players, transfers, messenger, registry, matchmaking.drains());
        MaintenanceMode maintenance = new MaintenanceMode(term, shards, proxies, players, messenger);
        StatusService status = new StatusService(term, shards, proxies, players, maintenance);
        ShardService shardList = new ShardService(shards, players, placements, worlds);
        Observed observed = new Observed(
                term,
                shards,
                proxies,
                players,
                placements,
                registry,
                matchmaking,
                rollouts,
                maintenance,
                status,
                shardList);
        Collections.addAll(
                services,
                rollouts,
                maintenance,
                status,
                shardList,
                new OverviewService(observed),
                new DiagnosisService(shards, proxies));
    }

    private void servePlugins(Matchmaking matchmaking) {
        Collections.addAll(
                services,
                new LinkService(
                        new Links<>("shard", loop, term.epoch(), shards, shards.handlers()),
                        new Links<>("proxy", loop, term.epoch(), proxies, proxies.handlers())),
                new LeaderService(term, shards, proxies),
                new PlayerDataService(term, shards, players, settings.playerData()),
                new PluginApi(term, shards, players, transfers)
                        .serve(placements::gameIn, selections, matchmaking, registry));
    }
}
