package dev.atoll.coordinator.commands;

import static java.util.concurrent.CompletableFuture.completedFuture;
import static org.awaitility.Awaitility.await;

import dev.atoll.coordinator.testing.SimulatedShard;
import dev.atoll.coordinator.testing.TestNetwork;
import dev.atoll.v1.Authority;
import dev.atoll.v1.CommandBook;
import dev.atoll.v1.CommandGrammar;
import dev.atoll.v1.DescribeCommands;
import dev.atoll.v1.DescribeSender;
import dev.atoll.v1.Origin;
import dev.atoll.v1.Reach;
import dev.atoll.v1.RouteCommand;
import dev.atoll.v1.RouteResult;
import dev.atoll.v1.RunCommand;
import dev.atoll.v1.RunResult;
import dev.atoll.v1.SlotKind;
import dev.atoll.v1.SlotList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Function;
import java.util.stream.Stream;

/** A simulated shard that has a few commands, and records each one that it runs. */
final class CommandShard {
    private static final CommandBook BOOK = CommandBook.newBuilder()
            .addCommands(command("tell", SlotKind.SLOT_KIND_TARGET, SlotKind.SLOT_KIND_TEXT))
            .addCommands(command("say", SlotKind.SLOT_KIND_TEXT))
            .addCommands(command("time", SlotKind.SLOT_KIND_UNSPECIFIED))
            .addCommands(command("op", SlotKind.SLOT_KIND_NAME))
            .addCommands(command("tp", SlotKind.SLOT_KIND_TARGET, SlotKind.SLOT_KIND_TARGET)
                    .setTeleports(true))
            .addCommands(CommandGrammar.newBuilder().setName("reward").addLabels("reward"))
            .addCommands(CommandGrammar.newBuilder()
                    .setName("find")
                    .addLabels("find")
                    .setNetworkWide(true))
            .build();

    final SimulatedShard shard;
    /** Each as its line, an arrow, and whom it was for. */
    final List<String> ran = new CopyOnWriteArrayList<>();

    volatile Function<RunCommand, CompletableFuture<RunResult>> behaviour = order -> completedFuture(run(order));
    volatile long epoch;

    CommandShard(TestNetwork network, String name, String... players) {
        shard = network.shard(name, simulated -> {
            simulated.profile().putLabels("zone", name.substring(0, 1));
            simulated.link().onCall(RunCommand.class, order -> behaviour.apply(order));
            simulated.link().onCall(DescribeSender.class, question -> completedFuture(player(question.getPlayer())));
            simulated.link().onCall(DescribeCommands.class, question -> {
                epoch = question.getEpoch();
                return completedFuture(BOOK);
            });
        });
        await().until(() -> epoch != 0);
        Stream.of(players).forEach(shard::join);
    }

    /** Players whose names start with Op are operators. The others may use /tell, and name players elsewhere. */
    static Authority player(String name) {
        boolean operator = name.startsWith("Op");
        return Authority.newBuilder()
                .setName(name)
                .setPlayer(true)
                .setOperator(operator)
                .putPermissions("command.tell", true)
                .setReach(operator ? Reach.REACH_ANYWHERE : Reach.REACH_NAMES)
                .build();
    }

    RunResult run(RunCommand order) {
        List<String> players =
                order.getTargetsCount() == 0 ? List.of() : order.getTargets(0).getPlayersList();
        ran.add(order.getLine() + " -> " + players);
        return RunResult.newBuilder().setSucceeded(true).addOutput("ok").build();
    }

    CompletableFuture<RouteResult> type(String player, String line) {
        return shard.call(
                RouteCommand.newBuilder()
                        .setCommand(line)
                        .setSender(player(player))
                        .setOrigin(Origin.ORIGIN_PLAYER)
                        .setTyped(true)
                        .setEpoch(epoch)
                        .build(),
                RouteResult.class);
    }

    private static CommandGrammar.Builder command(String name, SlotKind... kinds) {
        SlotList.Builder slots = SlotList.newBuilder();
        Stream.of(kinds).forEach(kind -> slots.addSlotsBuilder().setKind(kind));
        return CommandGrammar.newBuilder()
                .setName(name)
                .addLabels(name)
                .addPermissions("command." + name)
                .setBuiltIn(true)
                .addOverloads(slots);
    }
}
