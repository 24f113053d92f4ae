package dev.atoll.shard.commands;

import static java.util.concurrent.CompletableFuture.completedFuture;

import cn.nukkit.command.CommandSender;
import cn.nukkit.level.Level;
import dev.atoll.common.Refusal;
import dev.atoll.common.commands.CommandLine;
import dev.atoll.common.link.Link;
import dev.atoll.shard.engine.Host;
import dev.atoll.shard.ingame.InGame;
import dev.atoll.shard.players.Roster;
import dev.atoll.shard.report.Reporter;
import dev.atoll.v1.DescribeCommands;
import dev.atoll.v1.DescribeSender;
import dev.atoll.v1.Origin;
import dev.atoll.v1.Placement;
import dev.atoll.v1.RouteResult;
import dev.atoll.v1.RunCommand;
import dev.atoll.v1.SelectInWorld;
import dev.atoll.v1.ShardOutput;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;

/** This shard's part in routing commands, and where a plugin routes one. */
public final class RoutedCommands {
    /** Routed just by typing them, unless the config file lists others. */
    public static final List<String> DEFAULT_ORDINARY = List.of(
            "tell",
            "tellraw",
            "title",
            "titleraw",
            "give",
            "clear",
            "effect",
            "xp",
            "gamemode",
            "tp",
            "kick",
            "tag",
            "scoreboard",
            "playsound");

    private final Outbound outbound;

    public RoutedCommands(
            Host host,
            String shardName,
            List<String> ordinaryCommands,
            Roster roster,
            Reporter reporter,
            InGame inGame,
            Function<Level, Optional<Placement>> placements) {
        Grammars grammars = new Grammars(host);
        Authorities authorities = new Authorities(host.server(), grammars);
        LiveSelectors selectors = new LiveSelectors(host.server(), roster, shardName, placements);
        Dispatcher dispatcher = new Dispatcher(host, roster, reporter, grammars, selectors);
        CommandRunner runner = new CommandRunner(host, roster, grammars, dispatcher);
        outbound = new Outbound(host, reporter, authorities, dispatcher);
        OrdinaryCommands ordinary = new OrdinaryCommands(host, roster, reporter, authorities, dispatcher, outbound);

        Link link = host.link();
        link.onCall(RunCommand.class, order -> completedFuture(runner.run(order)));
        link.onCall(SelectInWorld.class, question -> completedFuture(selectors.answer(question)));
        link.onCall(
                DescribeSender.class,
                question -> completedFuture(authorities.of(roster.require(question.getPlayer()), question.getLabel())));
        link.onCall(DescribeCommands.class, question -> {
            outbound.linkedTo(question.getEpoch());
            return completedFuture(grammars.book());
        });
        inGame.handleHere("net", (sender, arguments) -> outbound.sendTyped(sender, "net " + arguments));
        host.loop().execute(() -> ordinary.wrap(ordinaryCommands, inGame.names()));
    }

    /**
     * Routes a command with the name and power of a sender, as {@code /net} does but telling nobody. It may start with
     * {@code net all}, {@code net shard} or {@code net label}. Call it on the game thread, where the future completes:
     * with what each shard answered, or with a {@link Refusal}.
     */
    public CompletableFuture<List<ShardOutput>> route(CommandSender sender, String command) {
        return outbound.send(Authorities.behind(sender), CommandLine.bare(command), Origin.ORIGIN_PLUGIN, false)
                .thenApply(RouteResult::getShardsList);
    }
}
