package dev.atoll.shard.commands;

import static java.util.concurrent.CompletableFuture.failedFuture;

import cn.nukkit.Player;
import cn.nukkit.command.CommandSender;
import cn.nukkit.command.ConsoleCommandSender;
import cn.nukkit.utils.TextFormat;
import dev.atoll.common.Refusal;
import dev.atoll.common.commands.CommandLine;
import dev.atoll.common.link.Peer;
import dev.atoll.common.loop.Futures;
import dev.atoll.shard.engine.Host;
import dev.atoll.shard.players.Texts;
import dev.atoll.shard.report.Reporter;
import dev.atoll.v1.Authority;
import dev.atoll.v1.Origin;
import dev.atoll.v1.Reach;
import dev.atoll.v1.RouteCommand;
import dev.atoll.v1.RouteResult;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;

/** Sends commands to the coordinator to be routed. */
final class Outbound {
    /** Longer than a transfer and a command after it may take. */
    private static final Duration LIMIT = Duration.ofSeconds(80);

    /** Above any limit that the coordinator can be given. It keeps an outsize line from breaking the link. */
    private static final int MAX_LENGTH = 16_384;

    private final Peer coordinator;
    private final Reporter reporter;
    private final Authorities authorities;
    private final Dispatcher dispatcher;
    /** That of the leader at the other end of the link; 0 while there is none. */
    private long epoch;

    private int underWay;

    Outbound(Host host, Reporter reporter, Authorities authorities, Dispatcher dispatcher) {
        this.coordinator = host.link().coordinator();
        this.reporter = reporter;
        this.authorities = authorities;
        this.dispatcher = dispatcher;
        host.loop().everyTick(() -> epoch = coordinator.connected() ? epoch : 0);
    }

    void linkedTo(long leader) {
        epoch = leader;
    }

    boolean linked() {
        return epoch != 0 && coordinator.connected();
    }

    boolean busy() {
        return underWay > 0;
    }

    /** The sender is told how it went. */
    void sendTyped(CommandSender sender, String line) {
        CommandSender responsible = Authorities.behind(sender);
        Origin origin = responsible instanceof Player
                ? Origin.ORIGIN_PLAYER
                : responsible instanceof ConsoleCommandSender ? Origin.ORIGIN_CONSOLE : Origin.ORIGIN_PLUGIN;
        CompletableFuture<RouteResult> sent = send(responsible, line, origin, true);
        sent.thenAccept(result -> result.getReportList().forEach(text -> Texts.tell(responsible, text)));
        Futures.onFailure(sent, refusal -> Texts.tell(responsible, TextFormat.RED + refusal.getMessage()));
    }

    CompletableFuture<RouteResult> send(CommandSender sender, String line, Origin origin, boolean typed) {
        if (dispatcher.running() && (origin != Origin.ORIGIN_PLUGIN || sender instanceof RoutedSender)) {
            return failedFuture(Refusal.refused("a routed command cannot route another"));
        }
        if (!linked()) {
            return failedFuture(Refusal.refused("the network is out of reach, so the command was not run"));
        }
        if (line.length() > MAX_LENGTH) {
            return failedFuture(Refusal.badInput("the command is longer than " + MAX_LENGTH + " characters"));
        }
        Authority authority = authorities.of(sender, CommandLine.labelOf(line));
        // A plugin may have just changed a tag or a score, which the engines do not announce.
        if (line.contains("@") && authority.getReachValue() >= Reach.REACH_SELECTORS_VALUE) {
            reporter.suspectEveryone();
        } else if (sender instanceof Player player) {
            reporter.suspect(player);
        }
        reporter.flush();
        RouteCommand request = RouteCommand.newBuilder()
                .setCommand(line)
                .setSender(authority)
                .setOrigin(origin)
                .setTyped(typed)
                .setEpoch(epoch)
                .build();
        underWay++;
        return coordinator.call(request, RouteResult.class, LIMIT).whenComplete((result, failure) -> underWay--);
    }
}
