package dev.atoll.coordinator.commands;

import dev.atoll.common.Names;
import dev.atoll.common.Refusal;
import dev.atoll.common.commands.CommandLine;
import dev.atoll.common.commands.RoutingPermissions;
import dev.atoll.coordinator.ingame.Invocation;
import dev.atoll.coordinator.ingame.PlayerCommands;
import dev.atoll.v1.Origin;
import dev.atoll.v1.ShardGroup;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** {@code /net}, which routes any command. */
record NetCommand(Router router, Reports reports) {
    static final Set<String> LABELS = Set.of("net", "atoll:net");

    private static final Pattern GROUP =
            Pattern.compile("(?:all|shard +\"?([^ \"]+)\"?|label +\"?([^ \"=]+)=([^ \"]*)\"?) +(.*)", Pattern.DOTALL);
    private static final Set<String> GROUP_WORDS = Set.of("", "all", "shard", "label");

    void register(PlayerCommands commands) {
        commands.register(
                "net",
                "Run a command wherever its targets are",
                PlayerCommands.Default.OPERATORS,
                List.of(
                        "<command:text>",
                        "all <command:text>",
                        "shard <shard> <command:text>",
                        "label <label> <command:text>"),
                this::run);
        commands.permission(
                RoutingPermissions.NAMES,
                "Reach a named player on another shard with an ordinary command",
                PlayerCommands.Default.EVERYONE);
        commands.permission(
                RoutingPermissions.SELECTORS,
                "Have selectors in ordinary commands span the network",
                PlayerCommands.Default.OPERATORS);
    }

    /** The order that a use of {@code /net} stands for. Any other is returned as it is. */
    static Order unwrap(Order order) {
        String[] parts = order.line().split(" ", 2);
        if (!LABELS.contains(Names.key(parts[0]))) {
            return order;
        }
        String line = parts.length > 1 ? parts[1].replaceFirst("^ +", "") : "";
        Optional<ShardGroup> group = order.group();
        Matcher chosen = GROUP.matcher(line);
        if (chosen.matches()) {
            group = Optional.of(groupOf(chosen));
            line = chosen.group(4);
        } else if (GROUP_WORDS.contains(line.split(" ", 2)[0])) {
            throw Refusal.badInput("Usage: /net [all | shard <shard> | label <key>=<value>] <command>");
        }
        return new Order(CommandLine.bare(line), order.origin(), order.sender(), order.shard(), false, group);
    }

    /** For a plugin that forwards the command like any other, without saying what its sender may do. */
    private CompletableFuture<?> run(Invocation invocation) {
        Optional<String> player = invocation.sender();
        Order order = unwrap(new Order(
                "net " + invocation.rest(),
                player.isPresent() ? Origin.ORIGIN_PLAYER : Origin.ORIGIN_CONSOLE,
                player.map(Order::player).orElse(Order.CONSOLE),
                invocation.shard().name(),
                false,
                Optional.empty()));
        return (player.isPresent() ? router.routeAsPlayer(order) : router.route(order))
                .thenAccept(outputs -> reports.of(order, outputs).forEach(invocation::replyAsIs));
    }

    private static ShardGroup groupOf(Matcher chosen) {
        ShardGroup.Builder group = ShardGroup.newBuilder();
        if (chosen.group(1) != null) {
            group.addNames(chosen.group(1));
        } else if (chosen.group(2) != null) {
            group.putLabels(chosen.group(2), chosen.group(3));
        }
        return group.build();
    }
}
