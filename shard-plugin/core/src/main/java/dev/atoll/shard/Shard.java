package dev.atoll.shard;

import cn.nukkit.Server;
import cn.nukkit.plugin.Plugin;
import dev.atoll.api.enchantment.Enchantments;
import dev.atoll.common.Address;
import dev.atoll.common.Log;
import dev.atoll.common.link.Link;
import dev.atoll.common.loop.SteadyClock;
import dev.atoll.common.loop.ThreadLoop;
import dev.atoll.shard.api.ShardApi;
import dev.atoll.shard.chat.ChatRelay;
import dev.atoll.shard.commands.RoutedCommands;
import dev.atoll.shard.enchantments.ShardEnchantments;
import dev.atoll.shard.engine.Conversions;
import dev.atoll.shard.engine.Disk;
import dev.atoll.shard.engine.Engine;
import dev.atoll.shard.engine.Events;
import dev.atoll.shard.engine.GameLoop;
import dev.atoll.shard.engine.Host;
import dev.atoll.shard.ingame.InGame;
import dev.atoll.shard.logins.ShardLogins;
import dev.atoll.shard.matches.HostedMatches;
import dev.atoll.shard.menus.OpenMenus;
import dev.atoll.shard.operations.LoginRestriction;
import dev.atoll.shard.operations.SelfReport;
import dev.atoll.shard.playerdata.PlayerData;
import dev.atoll.shard.players.Landings;
import dev.atoll.shard.players.Roster;
import dev.atoll.shard.players.Texts;
import dev.atoll.shard.registry.LoadedRegistry;
import dev.atoll.shard.report.Reporter;
import dev.atoll.shard.report.WorldStates;
import dev.atoll.shard.restart.Restarts;
import dev.atoll.shard.ticking.TickingAreas;
import dev.atoll.shard.worlds.PlacedWorlds;
import dev.atoll.shard.worlds.WorldFolders;
import dev.atoll.v1.LinkServiceGrpc;
import dev.atoll.v1.ShardProfile;
import java.nio.file.Path;
import java.util.Set;

/** A running shard. It is made while the server starts, before any level is loaded, and links on the first tick. */
public final class Shard implements AutoCloseable {
    private final Host host;
    private final ThreadLoop sender;
    private final LoadedRegistry registry;
    private final PlacedWorlds worlds;
    private final PlayerData playerData;

    public Shard(Plugin plugin, Engine engine, ShardSettings settings, Log log) {
        GameLoop loop = new GameLoop(new SteadyClock(), log);
        Link link = new Link(LinkServiceGrpc.getLinkShardMethod(), settings.link(), loop, log);
        sender = new ThreadLoop("atoll-link", fault -> log.error("Could not send to the coordinator", fault));
        link.coordinator().sendFrom(sender);
        host = new Host(plugin, engine, loop, new Disk(loop, log), new Events(plugin), link, log);

        registry = new LoadedRegistry(host, settings.link());
        ShardLogins.serve(host, settings.link().name(), settings.vouchedLogins());
        Roster roster = new Roster(host);
        Enchantments enchantments = ShardEnchantments.serve(host, roster, registry.enchantments());
        WorldFolders folders = new WorldFolders(Path.of(host.server().getDataPath(), "worlds"));
        Landings landings = new Landings(host, roster);
        worlds = new PlacedWorlds(host, folders, landings, settings.templateCacheBytes());
        new Texts(host, roster).serve();
        new Restarts(host).serve();
        new LoginRestriction(host, landings::expects);
        SelfReport.serve(host);
        TickingAreas areas = new TickingAreas(host, settings.maxTickingChunks(), worlds);
        Reporter reporter = new Reporter(host, roster, new WorldStates(host, worlds, areas));
        worlds.onReady(reporter::suspect);
        areas.onChange(reporter::suspect);
        playerData =
                new PlayerData(host, settings.link().name(), settings.sync(), roster, worlds::placementOf, reporter);
        InGame inGame = InGame.serve(host, roster, reporter);
        new ChatRelay(host, roster, inGame.requests()).serve();
        new OpenMenus(host, roster, inGame.catalog(), inGame.requests()).serve();
        RoutedCommands routing = new RoutedCommands(
                host, settings.link().name(), settings.routedCommands(), roster, reporter, inGame, worlds::placementOf);
        HostedMatches matches = new HostedMatches(host, roster, landings, worlds::placementOf);
        new ShardApi(host, settings.link().name(), reporter, routing, enchantments, registry, matches).serve(roster);

        // By the first tick every plugin has registered its content, and the levels are loaded.
        loop.execute(() -> {
            worlds.loadLasting();
            link.start(() -> reporter.snapshot(profile(settings)));
        });
        host.server().getScheduler().scheduleRepeatingTask(plugin, loop::tick, 1);
    }

    @Override
    public void close() {
        playerData.close();
        host.link().close();
        sender.close();
        host.disk().close();
        worlds.close();
    }

    private ShardProfile profile(ShardSettings settings) {
        Server server = host.server();
        boolean everywhere = Set.of("", "0.0.0.0", "::").contains(server.getIp());
        Address address =
                settings.address().orElse(new Address(everywhere ? "127.0.0.1" : server.getIp(), server.getPort()));
        ShardProfile.Builder profile = ShardProfile.newBuilder()
                .setHost(address.host())
                .setPort(address.port())
                .setEngineVersion(server.getNukkitVersion())
                .setBehindProxy(server.isWaterdogCapable())
                .setLobby(settings.lobby())
                .setHostsWorlds(settings.hostsWorlds())
                .putAllLabels(settings.labels())
                .setDefaultWorld(server.getDefaultLevel().getFolderName())
                .setDefaultGameMode(Conversions.mode(server.getDefaultGamemode()))
                .setMaxPlayers(server.getMaxPlayers())
                .setMaxWorlds(settings.maxWorlds())
                .setMaxTickingChunks(settings.maxTickingChunks())
                .setFingerprint(registry.announce());
        host.engine().describe(profile);
        return profile.build();
    }
}
