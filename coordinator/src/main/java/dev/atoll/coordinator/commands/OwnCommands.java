package dev.atoll.coordinator.commands;

import dev.atoll.common.chat.PlainText;
import dev.atoll.common.commands.CommandLine;
import dev.atoll.common.commands.RoutingPermissions;
import dev.atoll.coordinator.ingame.PlayerCommands;
import dev.atoll.coordinator.shards.LiveShard;
import dev.atoll.coordinator.shards.Shards;
import dev.atoll.v1.Authority;
import dev.atoll.v1.InvokeCommand;
import dev.atoll.v1.Origin;
import dev.atoll.v1.PermissionNode;
import dev.atoll.v1.ShardOutput;
import java.util.List;
import java.util.concurrent.CompletableFuture;

/**
 * Runs Atoll's own commands, such as {@code /send}, for a caller that waits for the answer. A shard would only forward
 * them here, and report success before they had run.
 */
record OwnCommands(Shards shards, PlayerCommands commands) {
    static boolean concerns(Plan plan) {
        Origin origin = plan.order().origin();
        return plan.line().grammar().getNetworkWide()
                && (origin == Origin.ORIGIN_CLI || origin == Origin.ORIGIN_PLUGIN);
    }

    CompletableFuture<List<ShardOutput>> run(Plan plan) {
        Authority sender = plan.order().sender();
        CommandLine line = plan.line();
        InvokeCommand request = InvokeCommand.newBuilder()
                .setPlayer(sender.getPlayer() ? sender.getName() : "")
                .setCommand(line.grammar().getName().replaceFirst("^atoll:", ""))
                .setArguments(line.text().replaceFirst("^[^ ]* *", ""))
                .addAllPermissions(commands.catalog().getPermissionsList().stream()
                        .map(PermissionNode::getName)
                        .filter(node -> RoutingPermissions.holds(sender, node))
                        .toList())
                .build();
        LiveShard shard = shards.require(plan.shards().get(0));
        ShardOutput.Builder output = ShardOutput.newBuilder().setShard(shard.name());
        return commands.run(
                        shard,
                        request,
                        reply -> reply.lines().map(PlainText::of).forEach(output::addOutput))
                .thenApply(succeeded ->
                        List.of(output.setOutcome(Outcomes.of(succeeded)).build()));
    }
}
