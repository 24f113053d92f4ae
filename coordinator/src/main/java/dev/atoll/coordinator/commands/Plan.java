package dev.atoll.coordinator.commands;

import dev.atoll.common.commands.CommandLine;
import dev.atoll.common.commands.Word;
import dev.atoll.common.selector.Candidate;
import dev.atoll.v1.Player;
import dev.atoll.v1.RunCommand;
import dev.atoll.v1.Targets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/**
 * A command whose targets are resolved.
 *
 * @param standpoint the sender, if that is a player
 * @param targets in the order of the line, but for the first, which says whom the command is for
 * @param shards where it runs if it is for nobody; otherwise empty
 */
record Plan(Order order, CommandLine line, Optional<Player> standpoint, List<Pick> targets, List<String> shards) {
    /** Whom one word stands for. {@code asWritten} is a name that the shards are to take as it is. */
    record Pick(Word word, List<Candidate> found, boolean asWritten) {
        Targets toTargets(List<Candidate> chosen) {
            Targets.Builder targets =
                    Targets.newBuilder().setStart(word.start()).setAsWritten(asWritten);
            for (Candidate each : chosen) {
                if (each.isPlayer()) {
                    targets.addPlayers(each.name());
                } else {
                    targets.addEntities(each.entityId()).setWorld(each.world().name());
                }
            }
            return targets.build();
        }
    }

    /** Whom it is for. */
    List<Candidate> recipients() {
        return shards.isEmpty() ? targets.get(0).found() : List.of();
    }

    Plan onlyFor(List<Candidate> recipients) {
        List<Pick> narrowed = new ArrayList<>(targets);
        narrowed.set(0, new Pick(targets.get(0).word(), recipients, false));
        return new Plan(order, line, standpoint, narrowed, shards);
    }

    /** What a shard is sent, for those of the recipients who are on it. */
    RunCommand runOn(String shard, List<Candidate> here, Function<Candidate, String> shardOf) {
        RunCommand.Builder run = RunCommand.newBuilder()
                .setLine(line.text())
                .setSender(order.sender())
                .setOrigin(order.origin())
                .setHome(shard.equals(order.shard()));
        for (Pick pick : targets) {
            boolean first = run.getTargetsCount() == 0;
            run.addTargets(pick.toTargets(
                    first
                            ? here
                            : pick.found().stream()
                                    .filter(each -> shardOf.apply(each).equals(shard))
                                    .toList()));
        }
        return run.build();
    }
}
